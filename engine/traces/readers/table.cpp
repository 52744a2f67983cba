// CSV, TSV and their kin: one column holds the id.
#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "traces/encoding.hpp"
#include "traces/id_reader.hpp"
#include "traces/readers/formats.hpp"

namespace hindsight::traces {
namespace {

const char* delimiterName(char delimiter) {
  switch (delimiter) {
  case '\t': return "tabs";
  case ';': return "semicolons";
  case '|': return "bars";
  case spaces: return "spaces";
  default: return "commas";
  }
}

std::string headingOf(const Layout& layout, std::size_t column) {
  return column < layout.header.size() ? asUtf8(layout.header[column]) : "";
}

/// Lists the columns in the reading, for the page, and in words, for a message.
std::string describeColumns(const Layout& layout, std::size_t width, Reading& reading) {
  constexpr std::size_t mostListed = 64;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(width, mostListed); ++i) {
    const Cells cells = layout.column(i);
    const std::string heading = headingOf(layout, i);
    const std::string example = cells.empty() ? "" : asUtf8(cells[0]);
    reading.columns.add(JsonObject().add("name", heading).add("example", example));
    names.push_back(heading.empty() ? format("{} (starting {})", i + 1, inQuotes(example)) : inQuotes(heading));
  }
  if (width > mostListed) names.push_back(format("{} more", width - mostListed));
  return listed(names);
}

std::size_t chooseColumn(const Layout& layout, std::size_t width, const Job& job) {
  const std::string& asked = job.overrides.column;
  const std::string columns = describeColumns(layout, width, job.reading);
  if (const auto number = parseWhole(asked); number && *number >= 1 && *number <= width)
    return static_cast<std::size_t>(*number - 1);
  std::vector<std::size_t> named;
  std::vector<std::size_t> filled;
  for (std::size_t i = 0; i < width; ++i) {
    const std::string heading = headingOf(layout, i);
    if (asked.empty() ? namesIds(heading) : lowerCase(heading) == lowerCase(asked)) named.push_back(i);
    if (!layout.column(i).empty()) filled.push_back(i);
  }
  if (named.size() == 1) return named[0];
  if (asked.empty() && filled.size() <= 1) return filled.empty() ? 0 : filled[0];
  const std::string opening =
      asked.empty() ? "Which column holds the ids?"
                    : format("There is {} column {}.", named.empty() ? "no" : "more than one", inQuotes(asked));
  refuse("column",
         format("{} The columns are {}. Choose one as the column, by its name or its number from 1.{}", opening,
                columns, layout.header.empty() ? " If every cell is a request, set the format to sequence." : ""));
}

class TableReader final : public IdReader {
public:
  explicit TableReader(const Job& job) : IdReader(job), grid_(gridOf(job.sample)) {
    // Rows of uneven length show no grid, but the first of them still shows a delimiter.
    for (const char delimiter : {'\t', ';', ','}) {
      if (grid_.width > 1 || job.sample.body.empty()) break;
      grid_ = {delimiter, std::max<std::size_t>(1, cellsOf(job.sample.body[0], delimiter).size())};
    }
    const Layout layout(job.sample, grid_, job.overrides.column);
    grid_.width = std::max(grid_.width, layout.header.size());
    reading_.summary = format("a table with {}", delimiterName(grid_.delimiter));
    column_ = chooseColumn(layout, grid_.width, job);
    reading_.column = column_ + 1;
    const std::string heading = headingOf(layout, column_);
    reading_.summary += format(", ids from column {}",
                               heading.empty() ? readable(static_cast<double>(column_ + 1)) : inQuotes(heading));
    learnIds(job, layout, column_);
  }

  void finish() override {
    IdReader::finish();
    if (!openRow_.empty()) refuseOpenQuote();
  }

private:
  void readLine(std::string_view line) override {
    if (openRow_.empty()) {
      if (passesOver(line)) return;
      if (splitCells(line, grid_.delimiter, cells_)) {
        readRow(line);
        return;
      }
      openedAt_ = lineNumber();
    }
    openRow_ += line;
    openRow_ += ' ';
    if (openRow_.size() > limits::lineBytes) refuseOpenQuote();
    if (line.find('"') == std::string_view::npos || !splitCells(openRow_, grid_.delimiter, cells_)) return;
    readRow(openRow_);
    openRow_.clear();
  }

  void readRow(std::string_view row) {
    const bool shortRow = cells_.size() < grid_.width;
    while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
    if (cells_.empty()) return;
    if (column_ >= cells_.size() || cells_[column_].empty())
      refuseLine(format("{} has no id in column {}. Mend or remove the line.", quotedText(row), column_ + 1));
    if (cells_.size() > grid_.width) {
      refuseLine(format("{} has {} cells, but the table has {}. Put quotation marks round a cell that holds {}.",
                        quotedText(row), cells_.size(), counted(static_cast<double>(grid_.width), "column"),
                        delimiterName(grid_.delimiter)));
    }
    if (shortRow && column_ + 1 == cells_.size()) {
      refuseLine(format("{} stops at its id, but the table has {} columns. Mend or remove the line.", quotedText(row),
                        grid_.width));
    }
    addId(cells_[column_]);
  }

  [[noreturn]] void refuseOpenQuote() const {
    refuse("trace", format("Line {}: A quotation mark is never closed. Close or remove it.", openedAt_));
  }

  Grid grid_;
  std::size_t column_ = 0;
  Cells cells_;
  /// A row whose quoted cell goes on over a line end.
  std::string openRow_;
  std::size_t openedAt_ = 0;
};

bool isTable(const Sample& sample, const Overrides& /*overrides*/) {
  constexpr std::size_t fewestSpacedRows = 8;
  const Grid grid = gridOf(sample);
  if (grid.width == 1) return false;
  const Layout layout(sample, grid, "");
  if (std::any_of(layout.header.begin(), layout.header.end(), namesIds)) return true;
  if (sample.wrapsOneList()) return false;
  // A few lines of labels with spaces between them are a typed sequence.
  return layout.rows.size() >= (grid.delimiter == spaces && layout.header.empty() ? fewestSpacedRows : 2) ||
         (!layout.header.empty() && !layout.rows.empty());
}

} // namespace

const Format tableFormat{"csv", "tsv", isTable, openReader<TableReader>};

} // namespace hindsight::traces
