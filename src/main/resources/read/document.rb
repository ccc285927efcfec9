# What the reader asks of a parsed document, and AsciidoctorJ does not tell.
module Eliminant
  # Keeps each attribute entry that was in force, even if the attribute is locked.
  module EntryLog
    def set_attribute(name, value = "")
      (@entries_seen ||= []) << [name, value.to_s]
      super
    end

    def entries_seen
      @entries_seen || []
    end
  end
  Asciidoctor::Document.prepend EntryLog

  # A bracket in the words that a link takes from its target would close a footnote around it.
  module LinkBrackets
    def convert
      context == :anchor && type == :xref && !text ? super.gsub(/(?<!\\)\]/, "&#93;") : super
    end
  end
  Asciidoctor::Inline.prepend LinkBrackets

  def self.unsets?(document, name)
    document.instance_variable_get(:@attributes_modified).include?(name) && !document.attr?(name)
  end

  # Asciidoctor's HTML has no trace of an index term. Its hidden levels go in an attribute,
  # where they do not count towards the id of a heading.
  module IndexTerms
    def convert
      return super unless context == :indexterm

      see = attr?("see") ? ["see #{attr "see"}"] : []
      see << "see also #{attr("see-also").join ", "}" if attr? "see-also"
      levels = (attr("terms", []) + see).map { |level| level.gsub(/<[^>]*>/, "").gsub('"', "&quot;") }
      %(<span class="index-term" data-levels="#{levels.join "&#9;"}">#{text if type == :visible}</span>)
    end
  end
  Asciidoctor::Inline.prepend IndexTerms

  # The body of a compute block or a display takes its attributes while the page is converted, as
  # prose does. It is kept for the reader, and is no HTML.
  module KeptBody
    attr_reader :kept_body

    def content
      return super unless attr? "keep-body"

      @kept_body ||= super
      ""
    end
  end
  Asciidoctor::Block.prepend KeptBody

  # For each id with a reference text or a number: the id, that text, its label, and the caption
  # that stands before its title.
  def self.target_names(document)
    document.catalog[:refs].filter_map do |id, node|
      caption = node.block? && node.title? ? node.caption.to_s : ""
      caption = node.sectnum if caption.empty? && node.context == :section && node.numbered
      next if caption.empty? && !node.reftext?

      [id, node.reftext.to_s, caption.empty? ? "" : node.xreftext("short"), caption]
    end
  end
end
