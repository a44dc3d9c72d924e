import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import {
  ExecuteCommandRequest,
  LanguageClient,
  type Position,
  RevealOutputChannelOn,
  State,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import type { Message, Place, Report, SplitTable, Status } from "../common/report";
import type { Configuration } from "../common/views";
import { showFailure } from "./failure";
import { findJava } from "./java";
import { SOURCE_FILES } from "./sources";

export interface Cursor {
  uri: string;
  position: Position;
}

export interface GroundRequest extends Partial<Configuration> {
  uri: string;
  output?: string;
  format?: "aspif" | "text";
}

export interface Listing {
  lines: string[];
  more: boolean;
  status: Status;
  messages: Message[];
}

export interface ProgramList {
  programs: { name: string; files: string[] }[];
  active: string;
}

export interface Grounded {
  uri: string;
  report: Report;
}

/** The language server's process, and its commands as docs/protocol.md describes them. */
export class Server {
  readonly log = vscode.window.createOutputChannel("Groundwork", { log: true });
  private readonly started = new vscode.EventEmitter<void>();
  private readonly previewed = new vscode.EventEmitter<Grounded>();
  private readonly grounded = new vscode.EventEmitter<Grounded>();
  /** Fires again after each crash or restart. */
  readonly onStart = this.started.event;
  readonly onPreview = this.previewed.event;
  /** Fires when a grounding or a preview has given the server new measurements. */
  readonly onMeasured = this.grounded.event;
  private client: Promise<LanguageClient> | undefined;
  private readonly settingsListener = vscode.workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration("groundwork.java")) this.restart().catch(showFailure);
  });

  constructor(private readonly root: vscode.Uri) {}

  async restart(): Promise<void> {
    this.client = this.stop().then(() => this.start());
    await this.client;
  }

  async dispose(): Promise<void> {
    this.settingsListener.dispose();
    await this.stop();
    this.log.dispose();
  }

  /** A cancelled grounding still resolves, with the report so far. */
  async ground(
    request: GroundRequest,
    cancellation: vscode.CancellationToken,
    onProgress: (message: string) => void = () => {},
  ): Promise<Report> {
    const client = await this.connected();
    const workDoneToken = randomUUID();
    const progress = client.onProgress(WorkDoneProgress.type, workDoneToken, ({ message }) => {
      if (message) onProgress(message);
    });
    try {
      const report: Report = await client.sendRequest(
        ExecuteCommandRequest.type,
        { command: "groundwork.ground", arguments: [request], workDoneToken },
        cancellation,
      );
      this.grounded.fire({ uri: request.uri, report });
      return report;
    } finally {
      progress.dispose();
    }
  }

  text(uri: string, limit: number): Promise<Listing> {
    return this.execute("text", { uri, limit });
  }

  instances(cursor: Cursor, limit: number): Promise<(Listing & { rule: Place }) | null> {
    return this.execute("instances", { ...cursor, limit });
  }

  splitTable(cursor: Cursor, splits?: number): Promise<SplitTable | null> {
    return this.execute("splitTable", { ...cursor, splits });
  }

  programs(uri: string): Promise<ProgramList> {
    return this.execute("programs", { uri });
  }

  selectProgram(uri: string, name: string): Promise<ProgramList> {
    return this.execute("selectProgram", { uri, name });
  }

  /** For work that the user did not ask for, whose failure is not worth an interruption. */
  readonly logFailure = (error: unknown): void => this.log.warn(String(error));

  private async execute<T>(name: string, argument: object): Promise<T> {
    const client = await this.connected();
    return client.sendRequest(ExecuteCommandRequest.type, {
      command: `groundwork.${name}`,
      arguments: [argument],
    });
  }

  private async connected(): Promise<LanguageClient> {
    const client = await this.client;
    if (!client || client.state === State.Stopped) {
      throw new Error('The Groundwork server has stopped. Run "Groundwork: Restart Server".');
    }
    return client;
  }

  private async start(): Promise<LanguageClient> {
    const settings = vscode.workspace.getConfiguration("groundwork.java");
    const command = await findJava(settings.get("home", ""), process.env);
    const server = vscode.Uri.joinPath(this.root, "dist", "groundwork-lsp").fsPath;
    const own = settings.get<string[]>("arguments", []);
    const args = [`@${server}.flags`, ...own, "-jar", `${server}.jar`];
    // On Linux, Java takes the encoding of file names from the locale.
    const env = process.platform === "linux" ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env;
    this.log.info(`Starting ${command} ${args.join(" ")}`);
    // The client restarts a crashed server, and gives up after five crashes in three minutes.
    const client = new LanguageClient(
      "groundwork",
      "Groundwork",
      { command, args, options: { env } },
      {
        documentSelector: SOURCE_FILES,
        initializationOptions: { views: true },
        synchronize: { configurationSection: "groundwork" },
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
      },
    );
    client.onNotification("groundwork/preview", (preview: Grounded) => {
      this.previewed.fire(preview);
      this.grounded.fire(preview);
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.started.fire();
    });
    await client.start();
    return client;
  }

  private async stop(): Promise<void> {
    const client = await this.client?.catch(() => undefined);
    await client?.dispose().catch(this.logFailure);
  }
}
