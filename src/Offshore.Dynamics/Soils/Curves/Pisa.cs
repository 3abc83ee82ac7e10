namespace Offshore.Dynamics.Soils;

/// <summary>
/// How the parameters of PISA's curves vary with depth: for Cowden till (Byrne and others, 2020), and for Dunkirk sand
/// of relative density d (Burd and others, 2020). r is the depth in diameters; at the toe it is L / D.
/// </summary>
internal static class Pisa
{
    public static Conic ClayLateral(in SoilPlace place)
    {
        double r = Diameters(place);
        return new Conic(241.4, 10.6 - 1.650 * r, 0.9390 - 0.03345 * r, 10.7 - 7.101 * Math.Exp(-0.3085 * r));
    }

    public static Conic ClayMoment(in SoilPlace place)
    {
        double r = Diameters(place);
        return Conic.Bilinear(1.420 - 0.09643 * r, 0.2899 - 0.04775 * r);
    }

    public static Conic ClayToeShear(in SoilPlace toe)
    {
        double r = Diameters(toe);
        return new Conic(235.7, 2.717 - 0.3575 * r, 0.8793 - 0.03150 * r, 0.4038 + 0.04812 * r);
    }

    public static Conic ClayToeMoment(in SoilPlace toe)
    {
        double r = Diameters(toe);
        return new Conic(173.1, 0.2146 - 0.002132 * r, 1.079 - 0.1087 * r, 0.8192 - 0.08588 * r);
    }

    public static Conic SandLateral(double d, in SoilPlace place) =>
        new(
            Xu: 146.1 - 92.11 * d,
            K: 8.731 - 0.6982 * d - 0.9178 * Diameters(place),
            N: 0.917 + 0.06193 * d,
            Yu: 0.3667 + 25.89 * d + (0.3375 - 8.9 * d) * place.Depth / place.Embedment
        );

    public static Conic SandMoment(double d, in SoilPlace place) =>
        Conic.Bilinear(17, 0.2605 + (-0.1989 + 0.2019 * d) * place.Depth / place.Embedment);

    public static Conic SandToeShear(double d, in SoilPlace toe)
    {
        double r = Diameters(toe);
        return new Conic(
            Xu: 0.5150 + 2.883 * d + (0.1695 - 0.7018 * d) * r,
            K: 6.505 - 2.985 * d - (0.007969 + 0.4299 * d) * r,
            N: 0.09978 + 0.7974 * d + (0.004994 - 0.07005 * d) * r,
            Yu: 0.09952 + 0.7996 * d + (0.03988 - 0.1606 * d) * r
        );
    }

    public static Conic SandToeMoment(double d, in SoilPlace toe) =>
        new(
            Xu: 44.89,
            K: 0.3515,
            N: 0.3 + 0.4986 * d,
            Yu: 0.09981 + 0.3710 * d + (0.01998 - 0.09041 * d) * Diameters(toe)
        );

    private static double Diameters(in SoilPlace place) => place.Depth / place.Diameter;
}
