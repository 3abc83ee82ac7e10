using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Each member's force model made linear for a sea. It settles the coefficients that follow the flow, and gives the
/// solvers their first guess, their artificial damping and their control variate. With relative velocity throughout it
/// is the linear analysis.
/// </summary>
internal sealed class RecordLinearisation
{
    private const int MotionRounds = 6;

    public RecordLinearisation(
        Modes modes,
        SeaState sea,
        TimeDomainOptions options,
        RunOptions run,
        bool keepsSprings = false
    )
    {
        run = run.Quiet;
        var spectral = new SpectralOptions
        {
            Refinement = options.Refinement,
            StaticCorrection = options.StaticCorrection,
            Loads = options.Loads,
            IsPreliminary = true,
            KeepsSprings = keepsSprings,
        };
        Options = options;
        Response = SpectralAnalysis.Solve(modes, sea, spectral, run);
        UnitWaveSystem system = Response.Solution.System;
        Equations = system.Equations;
        Still = system.Loads;
        Damping = system.Loads.Damping;
        ExtraMass = system.Loads.ExtraMass;
        Independent = ChooseModels();
        Motion = new VelocityMoments[Points.Count];
        if (!Independent.Contains(true))
            return;

        VelocityMoments[] water = new FlowSweep(run).Water(Basis, Response.Solution.Sea, inPhase: false);
        VelocityMoments[] relative = Still.Moments;
        Still = new LinearLoads(
            Points,
            sea.Current,
            [.. water.Select((own, p) => IsIndependent(p) ? own : relative[p])],
            DragLinearisation.Matrix
        );
        Damping = [.. Damping];
        ExtraMass = [.. ExtraMass];
        for (int round = 0; round < MotionRounds; round++)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            VelocityMoments[] latest = MotionOf(new UnitWaveSystem(Equations, Still, spectral));
            Motion = round == 0 ? latest : [.. Motion.Zip(latest, (before, after) => 0.5 * (before + after))];
            (double[] drag, double[] mass) = MotionCoefficients(Points, Motion);
            foreach (int point in Enumerable.Range(0, Points.Count).Where(IsIndependent))
            {
                Symmetric2 gain = GaussianDrag.Linearise(0, 0, Motion[point].Covariance).Gain;
                Damping[point] = drag[point] * Points.All[point].Cylinder.DragShares.Weigh(gain);
                ExtraMass[point] = mass[point];
            }
            Equations = new ModalEquations(Basis, Damping, ExtraMass);
        }
    }

    private RecordLinearisation(RecordLinearisation all, ModalBasis basis)
    {
        Options = all.Options;
        Response = all.Response;
        Independent = all.Independent;
        Still = all.Still;
        Damping = all.Damping;
        ExtraMass = all.ExtraMass;
        Motion = all.Motion;
        Equations = new ModalEquations(basis, Damping, ExtraMass);
    }

    public TimeDomainOptions Options { get; }

    /// <summary>The linear analysis, which always takes relative velocity.</summary>
    public SpectralResponse Response { get; }

    /// <summary>The linear analysis's warnings that still hold in time, and those of options that do nothing.</summary>
    public IEnumerable<AnalysisWarning> Warnings
    {
        get
        {
            IEnumerable<AnalysisWarning> axial = Options.AxialLoads ? Response.Model.LoadModel.AxialLoadsLeftOut() : [];
            foreach (AnalysisWarning warning in Response.SharedWarnings.Except(axial).Concat(Response.SoilWarnings))
                yield return warning;
            if (Options.MotionCoefficients is not null && !Independent.Contains(true))
            {
                yield return new(
                    "unused-input",
                    "the coefficients of the members' own motion are not used: no member has independent flow fields"
                );
            }
            bool shapesSecondOrder =
                Options.SecondOrderTerms != SecondOrderTerms.SumAndDifference
                || (Options.SumRange ?? Options.DifferenceRange) is not null;
            if (shapesSecondOrder && Options.WaveOrder == 1)
                yield return new(
                    "unused-input",
                    "the second order's terms and ranges are not used: the wave order is 1"
                );
        }
    }

    public SeaState Sea => Response.Sea;

    public ModalBasis Basis => Equations.Basis;

    public LoadPoints Points => Basis.Shapes.Points;

    /// <summary>By member, whether it has independent flow fields.</summary>
    public bool[] Independent { get; }

    /// <summary>The force on the structure held still.</summary>
    public LinearLoads Still { get; }

    /// <summary>By point, what resists the structure's velocity, kg/s.</summary>
    public Symmetric2[] Damping { get; }

    /// <summary>By point, the added mass beyond the model's, kg.</summary>
    public double[] ExtraMass { get; }

    /// <summary>
    /// By point, the moments of the structure's own velocity; zero unless some member has independent flow fields.
    /// </summary>
    public VelocityMoments[] Motion { get; }

    public ModalEquations Equations { get; }

    /// <summary>The linear system on these modes.</summary>
    public UnitWaveSystem System =>
        Basis == Response.Solution.System.Basis ? Response.Solution.System : new(Equations, Still, Response.Options);

    /// <summary>Gives the same with only some of the modes, in rising order. The others respond statically.</summary>
    public RecordLinearisation WithOnly(int[] modes, RunOptions run) =>
        new(this, new ModalBasis(Basis.Modes.Only(modes), Points, run: run.Quiet).With(Basis.Forcing));

    /// <summary>
    /// By point, with independent flow fields: what multiplies |u'| u', and the added mass beyond the model's.
    /// </summary>
    public (double[] Drag, double[] ExtraMass) MotionCoefficients(LoadPoints points, VelocityMoments[] motion)
    {
        var loads = new LinearLoads(points, null, motion, DragLinearisation.Matrix);
        if (Options.MotionCoefficients is not { } own)
            return (loads.Drag, loads.ExtraMass);

        // They are a round member's coefficients: any other keeps its own.
        Water water = points.Model.Water;
        for (int point = 0; point < points.Count; point++)
        {
            LoadPoint at = points.All[point];
            if (!points.Model.Members[at.Member].IsRound)
                continue;
            double extraMass = own.AddedMass - at.Cylinder.AddedMass;
            loads.Drag[point] = Morison.DragFactor(water, own.Drag, at.Cylinder.Diameter) * at.Length;
            loads.ExtraMass[point] = Morison.InertiaFactor(water, extraMass, at.Cylinder.Area) * at.Length;
        }
        return (loads.Drag, loads.ExtraMass);
    }

    private bool IsIndependent(int point) => Independent[Points.All[point].Member];

    private bool[] ChooseModels()
    {
        WetModel model = Response.Model;
        ForceModel[] chosen = [.. model.Members.Select(_ => Options.ForceModel)];
        foreach ((string member, ForceModel own) in Options.ForceModelByMember)
        {
            foreach (int line in model.Frame.FindMember(member, "force models by member").Lines)
                chosen[line] = own;
        }
        HashSet<string> separated = !chosen.Contains(ForceModel.ByFlowRegime)
            ? []
            :
            [
                .. Response
                    .FlowRegimes.Where(flow => flow.Separation >= Options.RegimeThreshold)
                    .Select(flow => flow.Member),
            ];
        return
        [
            .. chosen.Select(
                (own, member) =>
                    own == ForceModel.ByFlowRegime
                        ? !separated.Contains(model.Members[member].Line.Member.Name)
                        : own == ForceModel.IndependentFlowFields
            ),
        ];
    }

    private VelocityMoments[] MotionOf(UnitWaveSystem system)
    {
        SampledSea sea = Response.Solution.Sea;
        var tables = new SweepTables(Basis);
        IBlockSolver solver = system.CreateSolver();
        var moments = new VelocityMoments[Points.Count];
        MatrixView stillWater = MatrixView.Create(Basis.Shapes.Rows, ComplexLanes.Columns);
        foreach (WaveBlock waves in sea.Blocks)
        {
            solver.Factor(waves);
            for (int direction = 0; direction < sea.Headings.Length; direction++)
            {
                system.Respond(waves, sea.Headings[direction], solver, tables);
                Basis.Expand(tables.Coordinates, tables.Force);
                sea.Variance(waves, direction, tables.Variance);
                VelocityStatistics.Add(waves, tables.Variance, stillWater, tables.Force, moments);
            }
        }
        return moments;
    }
}
