"""What every section rests on: state, history, events, files and storage."""
