package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Gathers hints and solutions for the end of the book. Each leaves a line that gives its page. */
final class AnswersLatex {
  private record Answer(Document page, Node node, String name) {}

  private final LatexWriter out;
  private final List<Answer> answers = new ArrayList<>();
  private boolean printing;

  AnswersLatex(LatexWriter out) {
    this.out = out;
  }

  boolean isDeferred(Node node) {
    return !printing && Block.Theorem.isAnswer(node);
  }

  /** Keeps an answer for the end, and gives what stands in its place. */
  String defer(Node node) {
    String name = ":answer:" + answers.size();
    answers.add(new Answer(out.page, node, name));
    String caption = out.text(((Block.Theorem) node.kind()).caption(), node.place());
    return line("answerpointer", name + ":exercise", name, caption);
  }

  /** All of them, under the titles of their pages; empty if there are none. */
  String gathered() {
    printing = true;
    StringBuilder latex = new StringBuilder();
    for (int i = 0; i < answers.size(); i++) {
      Answer answer = answers.get(i);
      out.page = answer.page();
      boolean first = i == 0 || !answers.get(i - 1).page().path().equals(out.page.path());
      String heading =
          first && !out.book.isOffprint()
              ? line("section", "", out.write(Phrases.bare(Headings.title(out.page))))
              : "";
      Node node = answer.node();
      String back = command("answerof", answer.name(), answer.name() + ":exercise");
      latex.append(
          out.inLanguage(
              out.page.attribute("lang"), node.place(), () -> heading + back + out.write(node)));
      node.all().forEach(part -> latex.append(out.anchor(part.id())));
    }
    return latex.toString();
  }
}
