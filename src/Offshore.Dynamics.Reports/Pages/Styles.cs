namespace Offshore.Dynamics.Reports.Pages;

/// <summary>The style sheets of pages and of notebook cells.</summary>
internal static class Styles
{
    /// <summary>Scoped, and without colours for text, so that it sits in a light or a dark notebook too.</summary>
    public const string Part = """
        .od .scroll{overflow-x:auto;margin:0 0 1.4em}
        .od table{border-collapse:collapse;font-size:13px;font-variant-numeric:tabular-nums}
        .od caption{caption-side:top;text-align:left;font-weight:600;font-size:14px;padding:0 0 .3em;color:inherit;
        break-after:avoid}
        .od th,.od td{padding:3px 9px;text-align:right;white-space:nowrap;border-bottom:1px solid #8883;vertical-align:top}
        .od th{white-space:normal;vertical-align:bottom;font-weight:600;border-bottom-color:#888}
        .od th small{display:block;font-weight:400;font-size:12px}
        .od .text{text-align:left}
        .od .long{white-space:normal;overflow-wrap:anywhere;min-width:11em}
        .od .warnings{list-style:none;margin:0 0 1.2em;padding:0}
        .od .warnings li{border-left:4px solid #d55e00;background:#e69f0020;padding:6px 12px;margin:0 0 6px;
        overflow-wrap:anywhere}
        .od .figures{display:flex;flex-wrap:wrap;align-items:center;max-width:960px}
        .od figure{margin:0 0 1em;min-width:200px}
        .od figure>svg{display:block;width:100%;height:auto}

        """;

    public const string Page = """
        body{font:14px/1.45 Helvetica,Arial,sans-serif;color:#1c2733;background:#fff;max-width:960px;margin:1.5em auto;
        padding:0 1.5em}
        h1{font-size:24px;line-height:1.2;margin:0 0 .3em;overflow-wrap:anywhere}
        h2{font-size:18px;margin:1.4em 0 .7em;padding:0 0 .2em;border-bottom:2px solid #0072b2;break-after:avoid}
        h3{font-size:14px;margin:0 0 .4em;overflow-wrap:anywhere}
        p,li{overflow-wrap:anywhere}
        table{min-width:50%}
        .made{color:#5a6673;font-size:13px;margin:0 0 1.2em}
        .facts{width:100%}
        .facts td:first-child{width:17em;color:#5a6673}
        .lead{display:flex;flex-wrap:wrap;gap:0 24px;align-items:flex-start}
        .lead>*{flex:1 1 300px;min-width:0;max-width:100%}
        .lead .warnings{font-size:13px}
        .key{display:grid;grid-template-columns:fit-content(45%) 1fr;gap:0 14px;align-items:baseline;margin:0 0 1.1em}
        .key dt{overflow-wrap:anywhere}
        .key dd{margin:0 0 5px}
        .key b{font-size:20px;line-height:1.15;color:#005a8e;white-space:nowrap}
        .key small{display:block;color:#5a6673;font-size:12px;line-height:1.25;overflow-wrap:anywhere}
        summary{cursor:pointer;font-size:16px;font-weight:600;margin:1.4em 0 .7em}
        .viewer{display:none;position:relative}
        .live .viewer{display:block}
        .od .live>svg{display:none}
        .viewer canvas{display:block;width:100%;height:520px;border:1px solid #e6e9ec;box-sizing:border-box;cursor:grab;
        touch-action:none}
        .viewer select{max-width:60%}
        .viewer button,.viewer select{font:inherit;font-size:13px;margin:0 6px 6px 0}
        .viewer p{margin:4px 0 0;color:#5a6673;font-size:12px}
        .viewer output{position:absolute;pointer-events:none;background:#1c2733;color:#fff;font-size:12px;padding:2px 7px;
        border-radius:3px;white-space:pre}
        .viewer output:empty{display:none}
        tr,figure,li,.short{break-inside:avoid}
        @page{margin:16mm}
        @media print{body{margin:0;padding:0;max-width:none;font-size:9.5pt;print-color-adjust:exact}
        .od .scroll{overflow:visible}.od table,.od th small{font-size:7.5pt}.od th,.od td{padding:2px 4px}
        .od .long{min-width:7em}.live .viewer{display:none}.od .live>svg{display:block}.key b{font-size:13pt}
        details::details-content{content-visibility:visible}}

        """;
}
