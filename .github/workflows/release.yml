name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  draft:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes --notes-file src/installer/unsigned-on-macos.txt
        env:
          GH_TOKEN: ${{ github.token }}

  installer:
    needs: draft
    strategy:
      fail-fast: false
      matrix:
        # jpackage 17 needs WiX 3.
        os: [ubuntu-latest, macos-latest, macos-15-intel, windows-2022]
        include:
          # A .deb needs libraries as new as its builder's, so an old Ubuntu builds it.
          - os: ubuntu-latest
            container: ubuntu:22.04
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    steps:
      - name: Tools, and a display on which to train the class archive (Linux)
        if: runner.os == 'Linux'
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          apt-get update
          apt-get install --yes ca-certificates git gh maven fakeroot binutils xvfb xauth libgl1 libglx-mesa0 libgl1-mesa-dri
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          echo LANG=C.UTF-8 >> "$GITHUB_ENV"
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn --batch-mode -Pinstaller
      - name: Install and start (Linux)
        if: runner.os == 'Linux'
        run: |
          DEBIAN_FRONTEND=noninteractive apt-get install --yes ./target/installer/*.deb
          chip8 run roms/viper.8o --headless
      - name: Install and start (macOS)
        if: runner.os == 'macOS'
        run: |
          # The image shows a text, and asks for agreement.
          echo Y | PAGER=cat hdiutil attach target/installer/*.dmg -mountpoint "$RUNNER_TEMP/image"
          cp -R "$RUNNER_TEMP/image/chip8.app" /Applications
          hdiutil detach "$RUNNER_TEMP/image"
          /Applications/chip8.app/Contents/MacOS/chip8 run roms/viper.8o --headless
          # Both kinds of Mac would otherwise upload the same name.
          for image in target/installer/*.dmg; do mv "$image" "${image%.dmg}-$(uname -m).dmg"; done
      - name: Install and start (Windows)
        if: runner.os == 'Windows'
        run: |
          function Invoke-Checked($program, $words) {
            $status = (Start-Process $program $words -Wait -PassThru -NoNewWindow).ExitCode
            if ($status -ne 0) { throw "$program ended with status $status" }
          }
          Invoke-Checked msiexec.exe "/i $((Get-Item target/installer/*.msi).FullName) /qn"
          foreach ($launcher in 'chip8.exe', 'chip8-console.exe') {
            Invoke-Checked "$env:ProgramFiles\chip8\$launcher" 'run roms/viper.8o --headless'
          }
      - run: gh release upload "$GITHUB_REF_NAME" target/installer/*
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}

  jar:
    needs: draft
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn --batch-mode -Pall-systems -Dmaven.test.skip=true package
      - run: java -jar target/chip8.jar run roms/viper.8o --headless
      - run: gh release upload "$GITHUB_REF_NAME" target/chip8.jar
        env:
          GH_TOKEN: ${{ github.token }}

  extension:
    needs: draft
    runs-on: ubuntu-latest
    defaults:
      run:
        working-directory: src/vscode
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - run: npm test
      - run: npm run package
      - run: gh release upload "$GITHUB_REF_NAME" chip8.vsix
        env:
          GH_TOKEN: ${{ github.token }}
