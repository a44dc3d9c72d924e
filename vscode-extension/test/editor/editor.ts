import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import {
  chromium,
  type FrameLocator,
  type Locator,
  type Page,
  type Request,
} from "playwright-core";

const PATIENCE_MILLIS = 90_000;

/** The VS Code that `vscode-host run` has started, used through a browser as a person would. */
export class Editor {
  private constructor(
    readonly page: Page,
    readonly workspace: string,
    /** Requests for anything but the editor's own server, and breaches of a view's policy. */
    readonly violations: string[],
  ) {}

  static async connect(viewport = { width: 1440, height: 900 }): Promise<Editor> {
    assert(process.env.VSCODE_URL, "start this through `vscode-host run`");
    const url = new URL(process.env.VSCODE_URL);
    const browser = await chromium.launch({
      executablePath: execSync("command -v chromium").toString().trim(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--disable-gpu",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
      ],
    });
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(PATIENCE_MILLIS);

    const violations: string[] = [];
    const note = (request: Request) => {
      const target = new URL(request.url());
      if (target.protocol.startsWith("http") && target.origin !== url.origin)
        violations.push(target.href);
    };
    // A view's own files have outside addresses too, but its service worker answers for them.
    page.context().on("requestfailed", (request) => {
      if (request.failure()?.errorText !== "net::ERR_ABORTED") note(request);
    });
    page.context().on("response", (reply) => reply.fromServiceWorker() || note(reply.request()));
    page.on("console", (message) => {
      if (/violates.*Content Security Policy/.test(message.text())) violations.push(message.text());
    });

    await page.goto(url.href);
    await page.getByRole("treeitem").first().waitFor();
    return new Editor(page, url.searchParams.get("folder") ?? "", violations);
  }

  async close(): Promise<void> {
    await this.page.context().browser()?.close();
  }

  /** Opens a file as the only editor, with the cursor at the start of a line. */
  async open(file: string, line = 1): Promise<void> {
    await this.run("View: Close All Editor Groups");
    await this.quickOpen(`${file}:${line}`, file);
    await this.page.locator(`.monaco-editor.focused[data-uri$="${file}"]`).waitFor();
  }

  async run(command: string): Promise<void> {
    await this.quickOpen(`>${command}`, command);
  }

  /** Picks an entry of the list that is open. */
  async pick(label: string, timeout = PATIENCE_MILLIS): Promise<void> {
    const entries = this.page.locator(".quick-input-list .label-name");
    await entries.getByText(label, { exact: true }).first().click({ timeout });
  }

  /** Replaces the line of the cursor, and saves. */
  async rewriteLine(text: string): Promise<void> {
    const { keyboard } = this.page;
    await keyboard.press("Home");
    await keyboard.press("Shift+End");
    await keyboard.insertText(text);
    await keyboard.press("Control+S");
  }

  /** The lines on show of the file whose URI holds this text. */
  lines(uri: string): Locator {
    return this.page.locator(`.monaco-editor[data-uri*="${uri}"] .view-lines`);
  }

  status(text: string | RegExp): Locator {
    return this.page.locator(".statusbar-item", { hasText: text });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-list-item", { hasText: text });
  }

  /** The view in front. */
  get view(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready:visible").frameLocator("#active-frame");
  }

  /** Tries again, because the list closes whenever something that is loading takes the focus. */
  private async quickOpen(query: string, label: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    const timeout = 5000;
    await eventually(async () => {
      if (!(await input.isVisible())) {
        await this.page.locator(".command-center-quick-pick").click({ timeout });
      }
      await input.fill(query, { timeout });
      await this.pick(label, timeout);
    });
  }
}

/** Repeats a step until it passes. */
export async function eventually(step: () => Promise<unknown>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MILLIS;
  for (;;) {
    try {
      await step();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}
