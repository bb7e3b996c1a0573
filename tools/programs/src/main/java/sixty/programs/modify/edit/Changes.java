package sixty.programs.modify.edit;

/** All that the directives ask to have changed in the decks. */
public final class Changes {
  private final Modsets modsets = new Modsets();
  private final Modifications modifications = new Modifications();
  private final Yanks yanks = new Yanks(modifications, modsets);

  public Modsets modsets() {
    return modsets;
  }

  public Modifications modifications() {
    return modifications;
  }

  public Yanks yanks() {
    return yanks;
  }
}
