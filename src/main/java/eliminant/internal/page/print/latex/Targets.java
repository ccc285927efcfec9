package eliminant.internal.page.print.latex;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.IndexTerm;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a link can reach within a book, and the numbers that print adds to entries. */
final class Targets {
  private static final Pattern OPENS = Pattern.compile("(?i)(https?|ftps?|mailto|tel|irc):.*");

  private final String url;
  private final Map<Address, Node> nodes = new HashMap<>();
  private final Map<Address, Integer> entries = new HashMap<>();

  private final Set<Address> cited = new HashSet<>();

  Targets(Book book) {
    url = book.site().url();
    for (Document page : book.pages()) {
      nodes.put(new Address(page.path(), ""), page.root());
      page.targets().forEach((id, node) -> nodes.put(new Address(page.path(), id), node));
      Set<Address> called = new HashSet<>();
      for (Node node : page.root().all()) {
        if (node.kind() instanceof Inline.Link link && Href.isRelative(link.href())) {
          Address.of(link.href(), page.path())
              .filter(
                  to ->
                      node.hasRole(IndexTerm.LINK)
                          || (!to.path().equals(page.path()) && !to.id().isEmpty()))
              .ifPresent(cited::add);
        } else if (node.kind() instanceof Inline.Sign sign) {
          Address.of(sign.href(), page.path())
              .filter(entry -> entry.path().equals(page.path()) && called.add(entry))
              .ifPresent(entry -> entries.put(entry, called.size()));
        }
      }
    }
  }

  /** The name of a place in the PDF, such as {@code hioux:eq-1}; it needs no escaping. */
  static String name(Address address) {
    String page = Href.escaped(address.path().replaceFirst("\\.html$", ""), "/");
    String id = address.id().isEmpty() ? "" : ":" + Href.escaped(address.id(), "");
    return (page + id).replace("~", "%7E").replace('%', '+');
  }

  /** Where a link on a page leads, if that is in the book. */
  Optional<Address> inBook(String href, Document page) {
    return Optional.of(href)
        .filter(Href::isRelative)
        .flatMap(relative -> Address.of(relative, page.path()))
        .filter(nodes::containsKey);
  }

  /**
   * Whether the number of its page may be printed: by another chapter or the index, or as that of
   * an example.
   */
  boolean isCitedByPage(Address address) {
    return cited.contains(address) || isExample(address);
  }

  /** What follows a link on a page, so that a reader of paper can follow it too. */
  String pointer(Address to, Document page) {
    boolean far = isCitedByPage(to) && !to.path().equals(page.path());
    return far || isExample(to) ? " " + LatexText.command("seepage", name(to)) : "";
  }

  Optional<Node> node(Address address) {
    return Optional.ofNullable(nodes.get(address));
  }

  boolean isExample(Address address) {
    return node(address)
        .filter(node -> node.kind() instanceof Block.Computation one && !one.block().hidden())
        .isPresent();
  }

  /** The entries of a page are numbered in the order in which they are first called. */
  Optional<Integer> entry(Address address) {
    return Optional.ofNullable(entries.get(address));
  }

  /** The whole address of what a link on a page leads to, if a reader of the PDF can open it. */
  Optional<String> onWeb(String href, Document page) {
    if (!Href.isRelative(href)) {
      return Optional.of(href).filter(OPENS.asMatchPredicate());
    }
    return Address.of(href, page.path())
        .filter(address -> !url.isEmpty())
        .map(to -> url + Href.of(to.path()) + (to.id().isEmpty() ? "" : "#" + Href.of(to.id())));
  }

  /** Words that link to a whole address. */
  static String href(String address, String words) {
    String ascii = Href.escaped(address, ":/?#@!&'*+,;=%[]");
    return LatexText.command("href", ascii.replaceAll("[%#]", "\\\\$0"), words);
  }

  /** A whole address, printed and linked. */
  static String url(String address) {
    return href(address, LatexText.command("code", LatexText.breakable(address)));
  }
}
