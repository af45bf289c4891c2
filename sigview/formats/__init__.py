"""Read and write files: YAML rulesets, spreadsheets and JMRI signal systems."""
