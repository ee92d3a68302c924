"""Assessment, replay and reports. Reads the journal and changes no exercise."""
