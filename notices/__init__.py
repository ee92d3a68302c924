"""Notices: what is out of service, on watch, swapped or drilling."""
