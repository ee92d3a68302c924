"""What every package needs: refusals, German validation messages, text folding, stored documents."""
