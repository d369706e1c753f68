name: mockproof
description: Reports the mocks that have drifted from OpenAPI, and the tests that an API change breaks.
branding: { icon: check-circle, color: green }

inputs:
  command:
    description: The test command. Leave it out if an earlier step or job has run the tests.
    default: ''
  working-directory:
    description: The folder of the project, in which mockproof is installed.
    default: .
  config:
    description: The config file. The default is the nearest mockproof.config.*.
    default: ''
  records:
    description: Folders of records to merge, one on each line. The default is the last run's.
    default: ''
  contract-report:
    description: Whether to comment on the pull request. The summary and annotations are always written.
    default: 'true'
  base-ref:
    description: A branch or commit to compare the contracts with.
    default: ''
  fail-on:
    description: With base-ref, the changes that fail the job. One of breaking, used and none.
    default: breaking
  key:
    description: Gives this job a comment of its own, as each job of a matrix needs.
    default: ''
  token:
    description: 'A token with "pull-requests: write".'
    default: ${{ github.token }}

outputs:
  passed:
    description: How many mocks passed.
    value: ${{ steps.publish.outputs.passed }}
  failed:
    description: How many mocks failed.
    value: ${{ steps.publish.outputs.failed }}
  warnings:
    description: How many mocks have only warnings.
    value: ${{ steps.publish.outputs.warnings }}
  skipped:
    description: How many mocks were skipped or excepted.
    value: ${{ steps.publish.outputs.skipped }}
  breaking:
    description: With base-ref, how many changes are breaking.
    value: ${{ steps.publish.outputs.breaking }}
  comment-url:
    description: The comment, if one was published.
    value: ${{ steps.publish.outputs.comment-url }}

# Inputs reach the scripts only through `env`, so that no value is ever read as code.
runs:
  using: composite
  steps:
    - id: test
      name: Run the tests
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        TEST_COMMAND: ${{ inputs.command }}
      run: |
        code=0
        bash -eo pipefail -c "$TEST_COMMAND" || code=$?
        echo "exit-code=$code" >> "$GITHUB_OUTPUT"

    - id: publish
      name: Publish the contract report
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        CONFIG: ${{ inputs.config }}
        RECORDS: ${{ inputs.records }}
        COMMENT: ${{ inputs.contract-report }}
        BASE_REF: ${{ inputs.base-ref }}
        FAIL_ON: ${{ inputs.fail-on }}
        KEY: ${{ inputs.key }}
        TEST_EXIT_CODE: ${{ steps.test.outputs.exit-code }}
      run: |
        args=(github)
        [ -z "$CONFIG" ] || args+=("--config=$CONFIG")
        [ -z "$BASE_REF" ] || args+=("--base=$BASE_REF")
        [ -z "$FAIL_ON" ] || args+=("--fail-on=$FAIL_ON")
        [ -z "$KEY" ] || args+=("--key=$KEY")
        case "$COMMENT" in
          true | True | TRUE | '') ;;
          false | False | FALSE) args+=(--no-comment) ;;
          *) echo '::error title=mockproof::The input contract-report must be true or false.'; exit 2 ;;
        esac
        args+=(--)
        while IFS= read -r folder; do
          [ -z "$folder" ] || args+=("$folder")
        done <<< "$RECORDS"

        # The project's own version runs, so the report is read by the release that wrote it.
        find="require('path').join(require.resolve('mockproof/package.json'), '../dist/bin.js')"
        if ! bin=$(node -p "$find" 2> /dev/null); then
          echo '::error title=mockproof::mockproof is not installed in working-directory. Install the dependencies in an earlier step.'
          exit 2
        fi
        code=0
        node "$bin" "${args[@]}" || code=$?
        if [ "${TEST_EXIT_CODE:-0}" != 0 ]; then
          echo "The test command failed with exit code $TEST_EXIT_CODE."
          exit "$TEST_EXIT_CODE"
        fi
        exit "$code"
