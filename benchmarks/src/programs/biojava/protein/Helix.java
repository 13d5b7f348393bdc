package protein;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.biojava.nbio.structure.AminoAcidImpl;
import org.biojava.nbio.structure.AtomImpl;
import org.biojava.nbio.structure.Chain;
import org.biojava.nbio.structure.ChainImpl;
import org.biojava.nbio.structure.Element;
import org.biojava.nbio.structure.Group;
import org.biojava.nbio.structure.Structure;
import org.biojava.nbio.structure.StructureException;
import org.biojava.nbio.structure.StructureImpl;
import org.biojava.nbio.structure.io.mmcif.ChemCompGroupFactory;
import org.biojava.nbio.structure.io.mmcif.ReducedChemCompProvider;
import org.biojava.nbio.structure.secstruc.SecStrucCalc;

/**
 * Assigns secondary structure with BioJava, which formats numbers for disabled debug statements in
 * its inner loop. Prints a digest of the assignment and the milliseconds of the best batch.
 */
public final class Helix {
  /** A backbone atom of an alpha helix, in cylinder coordinates relative to its residue. */
  private record Site(String name, double radius, double degrees, double height) {}

  private static final List<Site> BACKBONE =
      List.of(
          new Site("N", 1.56, -27, -0.92),
          new Site("CA", 2.28, 0, 0),
          new Site("C", 1.68, 27, 1.07),
          new Site("O", 1.92, 21, 2.26));

  private Helix() {}

  public static void main(String[] args) throws StructureException {
    // This provider needs no network.
    ChemCompGroupFactory.setChemCompProvider(new ReducedChemCompProvider());
    Chain chain = new ChainImpl();
    chain.setId("A");
    chain.setName("A");
    IntStream.rangeClosed(1, 300).mapToObj(Helix::alanine).forEach(chain::addGroup);
    Structure protein = new StructureImpl(chain);

    DoubleSummaryStatistics millis = new DoubleSummaryStatistics();
    // By time and not by count, so that the JIT gets as long with the agent as without.
    while (millis.getSum() < 5000) {
      millis.accept(timeBatch(protein));
    }
    System.out.println(assign(protein).printFASTA().hashCode() + " " + millis.getMin());
  }

  private static double timeBatch(Structure protein) throws StructureException {
    long start = System.nanoTime();
    for (int left = 40; left > 0; left--) {
      assign(protein);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static SecStrucCalc assign(Structure protein) throws StructureException {
    SecStrucCalc assignment = new SecStrucCalc();
    assignment.calculate(protein, false);
    return assignment;
  }

  private static Group alanine(int number) {
    AminoAcidImpl residue = new AminoAcidImpl();
    residue.setPDBName("ALA");
    residue.setAminoType('A');
    residue.setResidueNumber("A", number, null);
    for (Site site : BACKBONE) {
      double turn = Math.toRadians(100.0 * number + site.degrees());
      AtomImpl atom = new AtomImpl();
      atom.setName(site.name());
      atom.setPDBserial(BACKBONE.size() * number + residue.size());
      atom.setElement(Element.valueOf(site.name().substring(0, 1)));
      atom.setCoords(
          new double[] {
            site.radius() * Math.cos(turn),
            site.radius() * Math.sin(turn),
            1.5 * number + site.height()
          });
      residue.addAtom(atom);
    }
    return residue;
  }
}
