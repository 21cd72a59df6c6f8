// Finds the command that starts chip8.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

/** Gives { command, args }, or throws an error that tells the user what to do. */
function findLauncher(setting, env = process.env, platform = process.platform) {
  const windows = platform === "win32";
  const onPath = (env.PATH ?? "").split(path.delimiter).map(unquoted).filter(path.isAbsolute);
  const chosen = unquoted((setting ?? "").trim()).replace(/^~(?=[/\\])/, () => os.homedir());

  if (/\.jar$/i.test(chosen) && isFile(chosen)) {
    const javaHome = env.JAVA_HOME ? [path.join(env.JAVA_HOME, "bin")] : [];
    const java = findProgram(windows ? "java.exe" : "java", [...onPath, ...javaHome]);
    if (!java) {
      throw new Error(`${chosen} needs Java 17 or later. Put java on PATH or set JAVA_HOME, then restart the editor.`);
    }
    return { command: java, args: ["-jar", chosen] };
  }

  // Of the two launchers on Windows, the console one is made for standard input and output.
  const wanted = chosen || (windows ? "chip8.exe" : "chip8");
  const name = windows ? wanted.replace(/(?<=^|[/\\])chip8(\.exe)?$/i, "chip8-console.exe") : wanted;
  const command = findProgram(name, [...onPath, ...installFolders(env, platform)]);
  if (!command) {
    const cause = chosen ? `${name} is not a program that can be run. Set` : "chip8 is not on PATH. Install it, or set";
    throw new Error(`${cause} chip8.path to the full path of the chip8 launcher or of chip8.jar.`);
  }
  return { command, args: [] };
}

/** The installers for Windows and macOS leave PATH alone. */
function installFolders(env, platform) {
  if (platform === "win32") {
    return env.LOCALAPPDATA ? [path.join(env.LOCALAPPDATA, "chip8")] : [];
  }
  return platform === "darwin" ? ["/Applications/chip8.app/Contents/MacOS"] : [];
}

function findProgram(name, folders) {
  const places = path.isAbsolute(name) ? [name] : folders.map((folder) => path.join(folder, name));
  return places.find((place) => isFile(place, fs.constants.X_OK));
}

function isFile(file, access = fs.constants.R_OK) {
  try {
    fs.accessSync(file, access);
    return path.isAbsolute(file) && fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Windows puts quotes around a path that is copied. */
function unquoted(text) {
  return text.replace(/^"(.*)"$/, "$1");
}

module.exports = { findLauncher };
