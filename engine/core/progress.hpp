#pragma once

namespace hindsight {

using ProgressListener = void (*)(double fraction);

inline ProgressListener& progressListener() {
  static ProgressListener listener = nullptr;
  return listener;
}

/// Long work calls this every few milliseconds with the share that is done.
inline void reportProgress(double done, double total) {
  if (progressListener() != nullptr && total > 0) progressListener()(done / total);
}

} // namespace hindsight
