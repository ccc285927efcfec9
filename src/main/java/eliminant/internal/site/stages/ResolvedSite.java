package eliminant.internal.site.stages;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.resolve.FormulaResolver;
import eliminant.internal.page.resolve.SiteResolver;
import eliminant.internal.page.resolve.SiteSettings;
import eliminant.internal.page.resolve.TermIndex;
import eliminant.internal.page.resolve.WithoutSolutions;
import eliminant.internal.page.tex.Macros;
import eliminant.internal.site.examples.Example;
import eliminant.internal.site.examples.Records;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A site after the first three stages: all that any writer needs.
 *
 * @param written its pages as they were read, with their citations, in reading order
 * @param pages the same pages, resolved
 * @param examples the blocks that have an id and ran without a fault, in reading order
 */
public record ResolvedSite(
    List<Document> written,
    List<Document> pages,
    SiteInfo info,
    ComputeStage.Outcomes computed,
    Records records,
    List<Example> examples) {
  /** Reads, computes and resolves pages; see {@link ReadStage#run} for {@code ahead}. */
  public static Faulted<ResolvedSite> of(
      List<String> paths,
      Set<String> others,
      SourceFiles files,
      SourceFiles ahead,
      Records records,
      Map<String, String> attributes,
      BuildTools tools) {
    List<Fault> faults = new ArrayList<>(records.faults());
    List<Document> read = new ReadStage(files, attributes, tools).run(paths, ahead).take(faults);
    List<Document> ordered = SiteSettings.readingOrder(read, attributes).take(faults);
    List<Document> written =
        BibliographyStage.run(ordered, others, files, tools.cache()).take(faults);
    ComputeStage.Outcomes computed = new ComputeStage(tools).run(written).take(faults);
    Typesetter katex = tools.formulas();
    Macros macros =
        SiteMacros.read(SiteSettings.front(written, attributes), files, katex).take(faults);
    List<Document> numbered =
        FormulaResolver.resolve(
                TermIndex.fill(written), macros, tex -> katex.typeset(tex) instanceof Typeset.Html)
            .take(faults);
    List<Document> whole = SiteResolver.resolve(numbered, computed.results()).take(faults);
    List<Document> pages = WithoutSolutions.of(whole, attributes).take(faults);
    List<Example> examples =
        pages.stream().flatMap(page -> Example.allOf(page, computed.blocks()).stream()).toList();
    boolean hasExamples =
        !examples.isEmpty() || !computed.ids().containsAll(records.byId().keySet());
    SiteInfo info = SiteSettings.info(pages, attributes, hasExamples).take(faults);
    List<Document> kept = WithoutSolutions.of(written, attributes).value();
    return new Faulted<>(new ResolvedSite(kept, pages, info, computed, records, examples), faults);
  }
}
