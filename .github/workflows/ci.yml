# This workflow has been linted, but never run.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # .ci/run installs Debian 12's packages, as root. The tests leave orphans to reap, and LeakSanitizer uses ptrace.
    container:
      image: debian:12
      options: --init --cap-add SYS_PTRACE
    env:
      LANG: C.UTF-8
      DEBIAN_FRONTEND: noninteractive
    steps:
      - name: Install a JDK, and what the checkout and the Maven wrapper need
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends ca-certificates curl git openjdk-17-jdk unzip
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
      - run: installer/build deb
      - name: Install the .deb, and run it
        run: |
          apt-get install -y -qq ./target/installer/oledsmith_*.deb
          oledsmith font dejavu-sans --size 12 --range ascii --format u8g2 -o target/sans.h
      - uses: actions/upload-artifact@v4
        with:
          name: installers-linux
          path: target/installer/oledsmith*
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reports-linux
          path: |
            target/surefire-reports
            target/screenshots

  # Tests that need Linux's tools or a real window skip here, and say why.
  desktop:
    strategy:
      fail-fast: false
      matrix:
        # JDK 17's jpackage needs WiX 3, which windows-2022 has.
        os: [windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Unit tests
        run: ./mvnw --batch-mode --no-transfer-progress test-compile surefire:test@default-test
      - name: Build and run by oledsmith.cmd
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        shell: cmd
        run: oledsmith.cmd font dejavu-sans --size 12 --range ascii --format u8g2 -o target\sans.h
      - name: Build the installer
        if: ${{ !cancelled() }}
        run: installer/build
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: installer-${{ matrix.os }}
          path: |
            target/installer/*.msi
            target/installer/*.dmg
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reports-${{ matrix.os }}
          path: target/surefire-reports
