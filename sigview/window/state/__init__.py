"""What every pane observes: the rulesets, the selection and the preferences."""
