format: 1
id: branch
name: My Branch
extends: up
