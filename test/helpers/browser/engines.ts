// Starts the installed Chromium, Firefox or WebKit under its own WebDriver. Nothing is downloaded.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { Capabilities, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { inject } from "vitest";

export const ENGINE = inject("engine");

/** `.ci/run` puts geckodriver into `build`, since Debian has none. */
function program(name) {
  const env = { PATH: `${process.env.PATH}:${process.cwd()}/build/geckodriver/bin` };
  try {
    return execFileSync("which", [name], { env, encoding: "utf8" }).trim();
  } catch {
    throw new Error(`${name} is not installed; .ci/install-tools installs what the browser tests need`);
  }
}

/** Sizes the window so that its page has the given size. */
async function resizeWindow(driver, { width, height }) {
  const window = driver.manage().window();
  const innerSize = () => driver.executeScript("return [innerWidth, innerHeight]");
  await driver.wait(async () => {
    const [outer, [innerWidth, innerHeight]] = [await window.getRect(), await innerSize()];
    if (innerWidth === width && innerHeight === height) return true;
    await window.setRect({ width: outer.width + width - innerWidth, height: outer.height + height - innerHeight });
  }, 60_000, `the page did not become ${width} by ${height}`); // prettier-ignore
}

const ENGINES = {
  chromium: ({ isDark, downloads }) => ({
    driverProgram: "chromedriver",
    resize: resizeWindow,
    capabilities: {
      "goog:chromeOptions": {
        binary: program(process.env.CHROMIUM ?? "chromium"),
        args: [
          ...["--headless", "--disable-gpu", "--disable-dev-shm-usage", "--hide-scrollbars", "--no-first-run"],
          ...["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
          `--blink-settings=preferredColorScheme=${isDark ? 0 : 1}`,
          ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        ],
        prefs: { "download.default_directory": downloads },
      },
    },
  }),

  firefox: ({ isDark, downloads }) => ({
    driverProgram: "geckodriver",
    driverArguments: ["--websocket-port=0"],
    // Firefox's window cannot be as narrow as a phone.
    resize: async (driver, viewport) => {
      const params = { context: await driver.getWindowHandle(), viewport };
      await (await driver.getBidi()).send({ method: "browsingContext.setViewport", params });
    },
    capabilities: {
      webSocketUrl: true,
      "moz:firefoxOptions": {
        binary: program(process.env.FIREFOX ?? "firefox-esr"),
        args: ["-headless"],
        // The driver itself turns off updates, telemetry and the other background services.
        prefs: {
          "network.dns.disabled": true,
          "layout.css.prefers-color-scheme.content-override": isDark ? 0 : 1,
          "browser.download.folderList": 2,
          "browser.download.dir": downloads,
        },
      },
    },
  }),

  // WebKit has no headless mode, so it gets a display of its own.
  // Do not set WEBKIT_DISABLE_COMPOSITING_MODE: with it, taking a screenshot can hang.
  webkit: async ({ isDark, home }) => {
    const display = spawn(program("Xvfb"), ["-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp"]);
    const [number] = await once(display.stdout, "data");
    // The toolbar would keep the window wider than a phone.
    mkdirSync(`${home}/gtk-3.0`);
    writeFileSync(`${home}/gtk-3.0/gtk.css`, "* { min-width: 0; margin: 0; padding: 0; }");
    return {
      driverProgram: "WebKitWebDriver",
      resize: resizeWindow,
      env: {
        DISPLAY: `:${String(number).trim()}`,
        GTK_THEME: isDark ? "Adwaita:dark" : "Adwaita",
        NO_AT_BRIDGE: "1",
        XDG_CONFIG_HOME: home,
      },
      cleanUp: () => display.kill(),
    };
  },
};

/** A server that hangs up on every caller. */
async function deadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { port: server.address().port, close: () => once(server.close(), "close") };
}

async function freePort() {
  const { port, close } = await deadEnd();
  await close();
  return port;
}

/** All of the browser's traffic goes to a dead end, but for that to servers on this machine. */
export async function startBrowser({ isDark }) {
  const home = mkdtempSync(`${tmpdir()}/sigfloat-${ENGINE}-`);
  const downloads = `${home}/downloads`;
  mkdirSync(downloads);
  const engine = await ENGINES[ENGINE]({ isDark, home, downloads });
  const [proxy, port] = [await deadEnd(), await freePort()];
  const service = new DriverService(program(engine.driverProgram), {
    port,
    loopback: true,
    args: [`--port=${port}`, ...(engine.driverArguments ?? [])],
    env: { ...process.env, ...engine.env },
  });
  const proxyAddress = `127.0.0.1:${proxy.port}`;
  const capabilities = new Capabilities({
    ...engine.capabilities,
    proxy: { proxyType: "manual", httpProxy: proxyAddress, sslProxy: proxyAddress, noProxy: ["127.0.0.1"] },
    timeouts: { script: 120_000 },
  });
  const cleanUp = async () => {
    await Promise.all([service.kill(), proxy.close(), engine.cleanUp?.()]);
    rmSync(home, { recursive: true, maxRetries: 5 });
  };
  const executor = new Executor(service.start(120_000).then((address) => new HttpClient(address)));
  const driver = WebDriver.createSession(executor, capabilities, cleanUp);
  await driver.getSession();
  return { driver, isDark, home, downloads, resize: (viewport) => engine.resize(driver, viewport) };
}
