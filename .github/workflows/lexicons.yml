# Rebuilds the languages that a change affects, and attaches each one's files and its diff against the base.
name: Lexicons

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # A language's job fails if the change loses more readings, or gives more forms another first reading, than this.
  MAX_LOST: ${{ vars.MAX_LOST || 1000 }}
  MAX_FIRST_CHANGED: ${{ vars.MAX_FIRST_CHANGED || 200 }}

jobs:
  affected:
    runs-on: ubuntu-latest
    outputs:
      base: ${{ steps.list.outputs.base }}
      languages: ${{ steps.list.outputs.languages }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci --ignore-scripts
      - name: List the affected languages
        id: list
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: |
          # A first push, a forced push and a manual run have no base, and build every language.
          filter=()
          if git cat-file -e "$BASE^{commit}" 2>/dev/null; then
            filter=(--affected --base="$BASE" --head=HEAD)
            echo "base=$BASE" >> "$GITHUB_OUTPUT"
          fi
          languages=$(npx nx show projects "${filter[@]}" --projects tag:lexicon --json | jq -c 'map(ltrimstr("lexicon-"))')
          echo "languages=$languages" >> "$GITHUB_OUTPUT"

  build:
    needs: affected
    if: needs.affected.outputs.languages != '[]'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        language: ${{ fromJSON(needs.affected.outputs.languages) }}
    env:
      BASE: ${{ needs.affected.outputs.base }}
      LEXICON: ${{ matrix.language }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Build and verify
        run: |
          npm ci
          npx nx run compiler:build --lang="$LEXICON"
          npx lemmata verify --lang "$LEXICON" --strict
      - name: Build the base
        id: base
        if: env.BASE != ''
        # A change that mends a broken base must be able to pass.
        continue-on-error: true
        run: |
          git cat-file -e "$BASE:lexicons/$LEXICON/lexicon.json" 2>/dev/null || exit 0
          git clone --quiet --no-checkout . "$RUNNER_TEMP/base"
          cd "$RUNNER_TEMP/base"
          git checkout --quiet "$BASE"
          npm ci
          npx nx run compiler:build --lang="$LEXICON"
          echo "file=$PWD/dist/lexicons/$LEXICON/$LEXICON.lex" >> "$GITHUB_OUTPUT"
      - name: Compare with the base
        env:
          OLD: ${{ steps.base.outputs.file }}
        run: |
          if [[ -z $OLD ]]; then
            echo "There is no earlier build of $LEXICON to compare with." >> "$GITHUB_STEP_SUMMARY"
            exit 0
          fi
          new=dist/lexicons/$LEXICON/$LEXICON
          npx lemmata diff "$OLD" "$new.lex" > "$new.diff.txt"
          npx lemmata diff "$OLD" "$new.lex" --format markdown --limit 200 \
            --max-lost "$MAX_LOST" --max-first-changed "$MAX_FIRST_CHANGED" >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: lexicon-${{ matrix.language }}
          path: dist/lexicons/${{ matrix.language }}/
