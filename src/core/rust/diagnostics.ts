import type { RustDiagnostic } from "../../book/catalog/recording.ts";
import type { Span } from "../text.ts";

/** The parts of `--error-format=json` that are used here. */
interface RawSpan {
  file_name: string;
  byte_start: number;
  byte_end: number;
  is_primary: boolean;
  label: string | null;
  expansion: { span: RawSpan } | null;
}

interface RawDiagnostic {
  level: string;
  message: string;
  code: { code: string } | null;
  spans: RawSpan[];
}

/** A span inside a standard macro is traced back to where the twin called it. */
function inTwin(span: RawSpan | undefined): RawSpan | undefined {
  return !span || span.file_name === "main.rs" ? span : inTwin(span.expansion?.span);
}

export function parseDiagnostics(stderr: string, code: string): RustDiagnostic[] {
  const bytes = Buffer.from(code);
  const offset = (byte: number): number => bytes.subarray(0, byte).toString().length;
  const locate = ({ byte_start, byte_end }: RawSpan): Span => ({
    start: offset(byte_start),
    length: offset(byte_end) - offset(byte_start),
  });

  return stderr
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line) as RawDiagnostic)
    .flatMap(({ level, message, code, spans }): RustDiagnostic[] => {
      const primary = spans.find((span) => span.is_primary);
      const place = inTwin(primary);
      // Summaries such as "aborting due to 1 previous error" have no place.
      if (!place || (level !== "error" && level !== "warning")) return [];
      const related = spans.flatMap((span) =>
        span !== primary && span.label && span.file_name === "main.rs"
          ? [{ ...locate(span), label: span.label }]
          : [],
      );
      return [
        {
          level,
          code: code?.code ?? "",
          message,
          ...locate(place),
          ...(primary?.label && { label: primary.label }),
          ...(related.length > 0 && { related }),
        },
      ];
    })
    .sort((a, b) => a.start - b.start);
}
