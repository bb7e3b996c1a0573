package sixty.os.permanent;

/**
 * What the catalog says of a file.
 *
 * @param direct whether it was made to be attached, and not to be fetched as a copy
 * @param created in the form 1977-10-15T12:00:00, as {@code modified} is
 */
record Entry(Key key, boolean direct, int prus, String created, String modified) {}
