package eliminant.internal.compute.runner;

import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Transcript;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a script gave, as plain data.
 *
 * @param json its transcript, which is parsed only if something must be computed from it
 * @param seconds its time limit, which also holds for that
 */
public record BlockResult(Display display, int checks, int refutations, String json, int seconds) {
  static BlockResult of(Transcript transcript, Display display, int seconds) {
    List<Entry.Claim.Kind> claims =
        transcript.own().stream()
            .flatMap(
                e -> e instanceof Entry.AnyClaim claim ? Stream.of(claim.kind()) : Stream.empty())
            .toList();
    int checks = Collections.frequency(claims, Entry.Claim.Kind.CHECK);
    String json = TranscriptJson.write(transcript).toString();
    return new BlockResult(display, checks, claims.size() - checks, json, seconds);
  }

  /** Parsing a transcript is algebra too, so call this within limits. */
  public Transcript transcript() {
    return TranscriptJson.readOwn(json);
  }
}
