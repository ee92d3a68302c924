"""The state of Einsatzmittel in an exercise."""
