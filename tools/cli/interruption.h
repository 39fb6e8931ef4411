#pragma once

namespace bracewall::cli {

/// From now on Ctrl-C, a request to terminate or a closed terminal only asks the program to stop.
/// Asking again, a second or more later, ends it at once.
void catch_interruptions();

bool is_interrupted();

/// If a signal was caught, ends the program by it, as a shell or a scheduler expects.
void end_if_interrupted();

}  // namespace bracewall::cli
