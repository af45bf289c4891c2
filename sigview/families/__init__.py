"""The kinds of signal: one module describes the states, notation, words and clicks of each."""
