package sixty.programs.update.correct;

import sixty.programs.update.library.Activity;
import sixty.programs.update.library.Card;
import sixty.programs.update.library.Directive;
import sixty.programs.update.report.Message;
import sixty.programs.update.report.Report;
import sixty.programs.update.store.Workspace;

/** Reports the cards of a library that yank, or overrule a yank, to no effect. */
final class Complaints implements Activity.Listener {
  private final Workspace space;
  private final Placement placement;

  Complaints(Workspace space, Placement placement) {
    this.space = space;
    this.placement = placement;
  }

  @Override
  public void unknownName(Card card, Directive directive, long name) {
    if (directive.belongsInYankDeck()) {
      about(card).nonfatal(Message.YANKED_NAME_UNKNOWN, name);
    } else {
      about(card).inform(name == 0 ? Message.NULL_DO : Message.DO_NOT_YANKED, name);
    }
  }

  @Override
  public void needless(Card card, Directive directive, long name) {
    about(card)
        .inform(directive == Directive.DO ? Message.DO_NOT_YANKED : Message.DONT_YANKED, name);
  }

  private Report about(Card card) {
    space.report().about(card, space.decks().name(placement.deck()));
    return space.report();
  }
}
