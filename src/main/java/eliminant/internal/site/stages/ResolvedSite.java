package eliminant.internal.site.stages;

import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.FormulaClaim;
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
import java.util.TreeSet;

/**
 * A site after the first three stages: all that any writer needs.
 *
 * @param written its pages as they were read, with their citations, in reading order
 * @param pages the same pages, resolved
 * @param formulas what the checks of formulas gave, keyed by identity
 * @param examples the blocks and formulas that have an id and ran without a fault, in reading order
 * @param exampleIds theirs, and those of any that failed or were left out
 */
public record ResolvedSite(
    List<Document> written,
    List<Document> pages,
    SiteInfo info,
    ComputeStage.Outcomes computed,
    Map<FormulaClaim, FormulaResult> formulas,
    Records records,
    List<Example> examples,
    Set<String> exampleIds) {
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
    List<Document> read =
        new ReadStage(files, attributes, tools).run(paths, ahead, records).take(faults);
    List<Document> ordered = SiteSettings.readingOrder(read, attributes).take(faults);
    List<Document> written =
        BibliographyStage.run(ordered, others, files, tools.cache()).take(faults);
    ComputeStage blocks = new ComputeStage(tools);
    ComputeStage.Outcomes computed = blocks.run(written).take(faults);
    Typesetter katex = tools.formulas();
    Macros macros =
        SiteMacros.read(SiteSettings.front(written, attributes), files, katex).take(faults);
    List<Document> numbered =
        FormulaResolver.resolve(
                TermIndex.fill(written),
                macros,
                computed.results(),
                tex -> katex.typeset(tex) instanceof Typeset.Html)
            .take(faults);
    FormulaStage.Checked checked = new FormulaStage(tools, blocks::used).run(numbered).take(faults);
    List<Document> whole = SiteResolver.resolve(checked.pages(), computed.results()).take(faults);
    List<Document> pages = WithoutSolutions.of(whole, attributes).take(faults);
    List<Example> examples =
        pages.stream()
            .flatMap(page -> Example.allOf(page, computed.blocks(), checked.results()).stream())
            .toList();
    Set<String> ids = new TreeSet<>(computed.ids());
    ids.addAll(checked.ids());
    boolean hasExamples = !examples.isEmpty() || !ids.containsAll(records.byId().keySet());
    SiteInfo info = SiteSettings.info(pages, attributes, hasExamples).take(faults);
    List<Document> kept = WithoutSolutions.of(written, attributes).value();
    return new Faulted<>(
        new ResolvedSite(kept, pages, info, computed, checked.results(), records, examples, ids),
        faults);
  }
}
