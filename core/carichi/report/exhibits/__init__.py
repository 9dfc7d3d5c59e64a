"""An action's calculations with their exhibits, for programs that make their own documents."""
