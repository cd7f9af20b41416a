"""A single run, executors, benchmarks and tuning studies, and the inputs that they share."""
