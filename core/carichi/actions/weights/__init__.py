"""Self-weight: materials, layers and ready stacks."""
