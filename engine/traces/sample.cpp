#include "traces/sample.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "traces/encoding.hpp"

namespace hindsight::traces {
namespace {

constexpr std::size_t sampledLines = 1000;

std::size_t filledCells(const Cells& cells) {
  return cells.size() - static_cast<std::size_t>(std::count(cells.begin(), cells.end(), std::string_view()));
}

bool isFigure(std::string_view cell) {
  const bool hex = hexDigits(cell) && (cell.size() > 5 || std::any_of(cell.begin(), cell.end(), isDigit));
  return hex || parseNumber(cell);
}

/// For each column, whether it mostly holds numbers.
std::vector<char> figureColumns(const Sample& sample, Grid grid) {
  std::vector<int> lead(grid.width);
  for (const std::string_view& line : sample.body) {
    const Cells cells = cellsOf(line, grid.delimiter);
    // The first line may be a header, which must not outvote a single row.
    const int against = &line == sample.body.data() ? 0 : 1;
    for (std::size_t i = 0; i < std::min(cells.size(), grid.width); ++i) lead[i] += isFigure(cells[i]) ? 1 : -against;
  }
  std::vector<char> figures;
  figures.reserve(lead.size());
  for (const int votes : lead) figures.push_back(votes > 0 ? 1 : 0);
  return figures;
}

bool hasIdName(const Cells& cells, std::string_view askedColumn) {
  return std::any_of(cells.begin(), cells.end(), [&](std::string_view cell) {
    return namesIds(cell) || (!cell.empty() && !isInteger(cell) && lowerCase(asUtf8(cell)) == lowerCase(askedColumn));
  });
}

Cells uncommentedCells(std::string_view line, char delimiter) {
  return cellsOf(line.starts_with("# ") || (line.size() > 1 && line[0] == '#' && isLetter(line[1])) ? line.substr(1)
                                                                                                    : line,
                 delimiter);
}

/// What follows such a line is data, even where it has no numbers.
bool isHeader(const Cells& cells, Grid grid, std::string_view askedColumn) {
  return grid.width > 1 && cells.size() >= grid.width && filledCells(cells) > 1 && hasIdName(cells, askedColumn);
}

/// pandas writes a column of row numbers with no name, and numbers the other columns if they have none.
bool isIndexHeader(const Sample& sample, Grid grid) {
  return grid.delimiter == ',' && sample.body.size() > 1 && sample.body[0].starts_with(",0") &&
         sample.body[1].starts_with("0,");
}

bool onlyTitlesHaveSpaces(const Sample& sample, std::size_t titles) {
  constexpr std::size_t enoughIds = 10;
  return sample.lines.size() >= titles + enoughIds &&
         std::none_of(sample.lines.begin() + static_cast<std::ptrdiff_t>(titles), sample.lines.end(),
                      [](const Line& line) { return line.text.find(' ') != std::string_view::npos; });
}

/// The index in `lines` of the first row of data. Numbers show where it is; among words, a header or a title can.
std::size_t firstRow(const Sample& sample, Grid grid, std::string_view askedColumn) {
  constexpr std::size_t mostTitles = 4;
  const std::vector<char> figures = figureColumns(sample, grid);
  const bool anyFigures = std::find(figures.begin(), figures.end(), 1) != figures.end();
  for (std::size_t row = 0; row < sample.lines.size(); ++row) {
    const std::string_view line = sample.lines[row].text;
    const Cells cells = uncommentedCells(line, grid.delimiter);
    if (anyFigures) {
      if (isHeader(cells, grid, askedColumn) || (row == 0 && isIndexHeader(sample, grid))) return row + 1;
      for (std::size_t i = 0; i < std::min(cells.size(), grid.width); ++i) {
        if (figures[i] != 0 && isFigure(cells[i]) && !isComment(line) && !hasIdName(cells, askedColumn)) return row;
      }
      continue;
    }
    if (hasIdName(cells, askedColumn)) return row + 1;
    const bool title = grid.width > 1 ? filledCells(cells) < 2 || cells.size() != grid.width
                                      : line.find(' ') != std::string_view::npos;
    if (!title) return grid.width > 1 || onlyTitlesHaveSpaces(sample, row) ? row : 0;
    if (row == mostTitles) break;
  }
  return 0;
}

} // namespace

Sample::Sample(std::string_view fileName, std::string_view head, bool wholeFile)
    : name(fileName), bytes(head), binary(looksBinary(head)) {
  for (std::size_t number = 1; !head.empty() && lines.size() < sampledLines; ++number) {
    const std::size_t end = std::min(head.find_first_of("\r\n"), head.size());
    if (end == head.size() && !wholeFile && body.size() > 1) break;
    const std::string_view text = contentOf(head.substr(0, end));
    head.remove_prefix(std::min(head.size(), end + (head.substr(end).starts_with("\r\n") ? 2 : 1)));
    if (text.find_first_not_of(",;\t\"") == std::string_view::npos) continue;
    lines.push_back({number, text});
    if (!isComment(text) && text != "*") body.push_back(text);
  }
}

bool Sample::mostly(bool (*test)(std::string_view)) const {
  // The first line may be a title, which must not outvote a single request.
  const std::size_t voters = body.size() - (body.size() > 1 && !test(body[0]) ? 1 : 0);
  return 2 * static_cast<std::size_t>(std::count_if(body.begin(), body.end(), test)) > voters;
}

bool Sample::wrapsOneList() const {
  if (body.size() < 2) return false;
  const auto opens = [](std::string_view line) {
    return std::string_view("[{(").find(line[0]) != std::string_view::npos;
  };
  const auto goesOn = [](std::string_view line) { return line.ends_with(','); };
  if (opens(body[0])) return std::none_of(body.begin() + 1, body.end(), opens);
  return std::all_of(body.begin(), body.end() - 1, goesOn) && !goesOn(body.back());
}

Grid gridOf(const Sample& sample) {
  Grid best;
  std::size_t bestLines = sample.body.size() / 2;
  for (const char delimiter : {'\t', ';', ',', '|', spaces}) {
    if (delimiter == spaces && best.width > 1) break;
    std::vector<std::size_t> linesOfWidth;
    for (const std::string_view line : sample.body) {
      const std::size_t width = cellsOf(line, delimiter).size();
      if (width >= linesOfWidth.size()) linesOfWidth.resize(width + 1);
      if (++linesOfWidth[width] <= bestLines || width < 2) continue;
      best = {delimiter, width};
      bestLines = linesOfWidth[width];
    }
  }
  return best;
}

Layout::Layout(const Sample& sample, Grid grid, std::string_view askedColumn) {
  const std::size_t first = firstRow(sample, grid, askedColumn);
  for (std::size_t row = 0; row < sample.lines.size(); ++row) {
    const Line& line = sample.lines[row];
    if (row >= first) {
      if (!isComment(line.text) && line.text != "*") rows.push_back(cellsOf(line.text, grid.delimiter));
      continue;
    }
    firstLine = line.number + 1;
    const Cells cells = uncommentedCells(line.text, grid.delimiter);
    const bool named = hasIdName(cells, askedColumn);
    const bool fits = grid.width > 1 && cells.size() >= grid.width &&
                      (2 * filledCells(cells) > grid.width || isIndexHeader(sample, grid));
    if (!named && (!fits || hasIdName(header, askedColumn))) continue;
    header = cells;
    headerLine = line.number;
  }
}

Cells Layout::column(std::size_t index) const {
  Cells cells;
  for (const Cells& row : rows) {
    if (index < row.size() && !row[index].empty()) cells.push_back(row[index]);
  }
  return cells;
}

bool namesIds(std::string_view name) {
  std::string letters;
  for (const char c : lowerCase(name.substr(0, 20))) {
    if (c != '_' && c != ' ' && c != '-') letters += c;
  }
  const auto known = {"id",      "key", "objid", "objectid", "page",    "pageid",
                      "blockid", "lbn", "lba",   "block",    "address", "addr"};
  return std::find(known.begin(), known.end(), letters) != known.end();
}

bool isComment(std::string_view line) {
  if (!line.starts_with('#')) return false;
  const auto errors = {"#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!"};
  return std::none_of(errors.begin(), errors.end(), [&](const char* error) { return line.starts_with(error); });
}

std::string_view contentOf(std::string_view line) {
  const std::string_view content = stripped(line);
  if (content.empty()) return content;
  const char* first = content.data();
  const char* last = first + content.size();
  while (first != line.data() && first[-1] == '\t') --first;
  while (last != line.data() + line.size() && *last == '\t') ++last;
  return {first, static_cast<std::size_t>(last - first)};
}

} // namespace hindsight::traces
