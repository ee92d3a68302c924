"""Status keys, Sprechwünsche, instructions, talk groups and the handset."""
