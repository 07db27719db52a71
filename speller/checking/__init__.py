"""The checker: `scanner` finds the words of a text, `verdicts` judges them, `suggestions` mends them."""
