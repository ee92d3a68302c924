"""The exercise: its world, clock, commands, journal, deadlines, tasks, seats and live push."""
