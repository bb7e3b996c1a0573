/** The programs behind {@code benchmarks/run}. They time the {@code sixty} command from outside. */
package sixty.benchmarks;
