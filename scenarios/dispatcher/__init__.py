"""The model dispatcher. It reads only what a trainee's screen shows, and acts only by a trainee's commands."""
