- name: Tutorial
  href: tutorial.md
- name: Recipes
  href: recipes.md
- name: C#
  href: getting-started.md
- name: Command
  href: command-line.md
- name: Case file
  href: case-format.md
- name: Theory
  href: theory.md
- name: Validation
  href: validation.md
- name: API
  href: ../artifacts/api/
