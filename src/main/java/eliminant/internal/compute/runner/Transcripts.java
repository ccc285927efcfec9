package eliminant.internal.compute.runner;

import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses the transcripts that tasks start from. Many start from the same, so some are kept. */
public final class Transcripts {
  private static final int MOST_KEPT = 64;

  /** Held softly, so that no block has less memory because of those before it. */
  private static SoftReference<Map<String, Transcript>> kept = new SoftReference<>(new HashMap<>());

  private Transcripts() {}

  /** Their own blocks have kept to their limits, so this counts against the time of no block. */
  public static Faulted<List<Transcript>> parse(List<String> json, Place blamed) {
    return BlockRunner.within(
        BlockRunner.SECONDS_FOR_RECORDS,
        blamed,
        () -> json.stream().map(Transcripts::parse).toList());
  }

  private static synchronized Transcript parse(String json) {
    Map<String, Transcript> parsed = kept.get();
    if (parsed == null || parsed.size() > MOST_KEPT) {
      parsed = new HashMap<>();
      kept = new SoftReference<>(parsed);
    }
    return parsed.computeIfAbsent(json, TranscriptJson::readOwn);
  }
}
