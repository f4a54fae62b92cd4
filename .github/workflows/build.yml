name: Build

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  deb:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # The library is compared with a released commit.
          fetch-depth: 0
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          # The last is Maven's. The tests run on both, and the package holds the newer.
          java-version: |
            25
            17
          cache: maven
      - name: Check, test and package
        run: CANDLEBENCH_JAVA_HOME=$JAVA_HOME_25_X64 .ci/run
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: deb
          path: installer/target/*.deb
      - uses: actions/upload-artifact@v6
        if: failure()
        with:
          name: deb-test-reports
          path: '*/target/**/surefire-reports'

  desktop:
    name: ${{ matrix.package }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - package: msi
            system: windows-2022
            command: installer/target/Candlebench Workbench/candlebench.exe
          - package: dmg
            system: macos-15
            command: installer/target/candlebench.app/Contents/MacOS/candlebench
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    # Each step runs even after a failure, so that one push shows all that is wrong.
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - name: Keep to that JDK
        run: echo "CANDLEBENCH_JAVA_HOME=$JAVA_HOME" >>"$GITHUB_ENV"
      - name: Test
        timeout-minutes: 30
        run: |
          mvn -B -ntp -Dquick -Dmaven.test.failure.ignore verify | tee test.log
          if grep '^.ERROR. ' test.log; then exit 1; fi
      - name: Try candlebench.cmd
        if: ${{ !cancelled() && matrix.package == 'msi' }}
        shell: cmd
        # The first call builds, and the second must leave its input to the app.
        run: |
          call candlebench.cmd --version || exit /b 1
          type sample-data\simulated-stock-daily.csv | candlebench.cmd convert - >nul
      - name: Try the shell launcher
        if: ${{ !cancelled() }}
        run: .ci/try-commands ./candlebench
      - name: Package
        if: ${{ !cancelled() }}
        run: installer/build
      - name: Try the packaged app
        if: ${{ !cancelled() }}
        run: .ci/try-commands '${{ matrix.command }}'
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: ${{ matrix.package }}
          path: installer/target/*.${{ matrix.package }}
      - uses: actions/upload-artifact@v6
        if: failure()
        with:
          name: ${{ matrix.package }}-test-reports
          path: '*/target/**/surefire-reports'
