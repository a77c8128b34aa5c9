import { printParseErrorCode, visit } from 'jsonc-parser';
import { fileError, quote, type InputFile } from '../input/input-file.js';

const MAX_VALUE_CHARACTERS = 64 * 2 ** 20;
const MAX_DEPTH = 64;

const [QUOTE, BACKSLASH, NEWLINE] = ['"', '\\', '\n'].map((character) => character.charCodeAt(0));
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = ['{', '}', '[', ']'].map((character) =>
  character.charCodeAt(0),
);

export interface JsonPiece {
  value: unknown;
  line: number;
  /** A root is a whole top-level object, less the features that have been given out one by one. */
  isRoot: boolean;
}

/**
 * Cuts streamed GeoJSON into its features and hands each to `JSON.parse`. That is several times as fast as a
 * streaming JSON parser, and keeps the line that every feature starts on. Roots may follow each other (GeoJSONSeq).
 */
export class JsonSplitter {
  private line = 1;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private isInFeatures = false;
  private root: { text: string; line: number } | undefined;
  private feature: { text: string; line: number } | undefined;
  /** The end of the root's text, kept apart as the whole may be long. */
  private rootTail = '';

  constructor(private readonly file: InputFile) {}

  write(text: string): JsonPiece[] {
    const pieces: JsonPiece[] = [];
    let kept = 0;
    const keepUpTo = (end: number): void => {
      this.append(text.slice(kept, end));
      kept = end;
    };

    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) this.line++;
      if (this.isInString) {
        this.isInString = this.isEscaped || code !== QUOTE;
        this.isEscaped = !this.isEscaped && code === BACKSLASH;
      } else if (this.depth === 0 && code !== OPEN_BRACE) {
        if (code > 32) throw this.error(`${quote(text.slice(at, at + 20))} stands outside any JSON object`, this.line);
      } else if (code === QUOTE) {
        this.isInString = true;
      } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
        if (this.depth <= 2) keepUpTo(at);
        this.open(code);
      } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
        if (--this.depth > 2) continue;
        keepUpTo(at + 1);
        this.close(pieces);
      }
    }
    keepUpTo(text.length);
    return pieces;
  }

  end(): void {
    const unfinished = this.feature ?? this.root;
    if (unfinished) throw this.syntaxError(unfinished);
  }

  private append(text: string): void {
    const value = this.feature ?? this.root;
    if (!value) return;
    value.text += text;
    if (value === this.root && !this.isInFeatures) this.rootTail = (this.rootTail + text).slice(-200);
    if (value.text.length > MAX_VALUE_CHARACTERS) {
      throw this.error(
        `the object that starts here does not end within the limit of ${MAX_VALUE_CHARACTERS} characters`,
        value.line,
      );
    }
  }

  private open(code: number): void {
    if (this.depth === 0) this.root = { text: '', line: this.line };
    else if (this.depth === 1) this.isInFeatures = code === OPEN_BRACKET && /"features"\s*:\s*$/.test(this.rootTail);
    else if (this.depth === 2 && this.isInFeatures) this.feature = { text: '', line: this.line };
    if (++this.depth > MAX_DEPTH) throw this.error(`values are nested more than ${MAX_DEPTH} deep`, this.line);
  }

  private close(pieces: JsonPiece[]): void {
    const { feature, root } = this;
    if (this.depth === 2 && feature) {
      pieces.push({ value: this.parse(feature), line: feature.line, isRoot: false });
      this.feature = undefined;
      // A stand-in keeps the root valid and its line numbers true.
      this.append(`0${'\n'.repeat(this.line - feature.line)}`);
    } else if (this.depth === 1) {
      if (this.isInFeatures) this.rootTail = '';
      this.isInFeatures = false;
    } else if (this.depth === 0 && root) {
      pieces.push({ value: this.parse(root), line: root.line, isRoot: true });
      this.root = undefined;
    }
  }

  private parse(value: { text: string; line: number }): unknown {
    try {
      return JSON.parse(value.text);
    } catch {
      throw this.syntaxError(value);
    }
  }

  /** `JSON.parse` does not always say where it failed, so a slower parser has a second look. */
  private syntaxError({ text, line }: { text: string; line: number }): Error {
    let first: Error | undefined;
    visit(
      text,
      {
        onError: (code, offset, length, linesBefore) => {
          const isAtEnd = this.depth > 0 && offset + length >= text.trimEnd().length;
          const fault = printParseErrorCode(code)
            .replace(/(?<=.)[A-Z]/g, ' $&')
            .toLowerCase();
          const problem = isAtEnd
            ? 'the JSON stops before it is complete, so the file is truncated'
            : `the JSON is not valid: ${fault} at ${quote(text.slice(offset, offset + 30))}`;
          first ??= this.error(problem, line + linesBefore);
        },
      },
      { disallowComments: true },
    );
    return first ?? this.error('the JSON is not valid', line);
  }

  private error(problem: string, line: number): Error {
    return fileError(this.file, `${problem}. Correct the file, or export it again.`, line);
  }
}
