namespace Offshore.Dynamics.Files;

/// <summary>The layouts in which OpenFAST's ExtPtfm module reads a superelement.</summary>
public enum ExtPtfmLayout
{
    /// <summary>
    /// The layout from OpenFAST 5.0 on: the matrices and the weight in one file, and the loads in a second.
    /// </summary>
    V5,

    /// <summary>
    /// The layout up to OpenFAST 4, as <c>FileFormat</c> 1 (Flex 5): the matrices and the loads in one file.
    /// </summary>
    V4,
}
