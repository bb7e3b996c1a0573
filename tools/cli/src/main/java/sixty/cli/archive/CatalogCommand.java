package sixty.cli.archive;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sixty.archive.catalog.Catalog;
import sixty.archive.catalog.CatalogJson;
import sixty.archive.catalog.CatalogText;

/** {@code sixty catalog}. */
@Command(
    description = "List the labels, files, records and libraries of a tape or permanent file.",
    sortOptions = false,
    footer = {
      "",
      "The exit status is 1 if there is damage.",
      "",
      "Example:",
      "  sixty catalog old.tap"
    })
public final class CatalogCommand extends ArchiveCommand {
  @Option(names = "--json", description = "Print JSON in place of tables.")
  private boolean json;

  @Override
  int run(Console console) {
    Catalog catalog = Catalog.of(readTape(console), console.meter());
    console.out().print(json ? CatalogJson.of(catalog) : CatalogText.of(catalog));
    return tell(console, catalog.damage());
  }
}
