using static RatRace.Export.StepText;

namespace RatRace.Export;

/// <summary>
/// A model as a STEP assembly (AP214), in millimetres. Some importers take a body's name from its part and others from its
/// solid, so both have it.
/// </summary>
internal sealed class StepFile
{
    private readonly StepText _step = new();
    private readonly StepShapes _shapes;
    private readonly string _space;
    private readonly string _origin;
    private readonly string _productContext;
    private readonly string _definitionContext;
    private readonly List<string> _styles = [];

    private StepFile()
    {
        string application = _step.Add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        _step.Add($"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})");
        _productContext = _step.Add($"PRODUCT_CONTEXT('',{application},'mechanical')");
        _definitionContext = _step.Add($"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')");
        _space = Space();
        _shapes = new StepShapes(_step);
        _origin = _shapes.Origin();
    }

    public static string Write(string name, string description, SolidModel model)
    {
        var file = new StepFile();
        file.AddAssembly(name, [.. model.Extrusions, .. model.Ports]);
        string software = Quoted($"{Product.Name} {Product.Version}");
        TextLines header = new TextLines().Add(
            "ISO-10303-21;",
            "HEADER;",
            $"FILE_DESCRIPTION(({Quoted(description)}),'2;1');",
            $"FILE_NAME({Quoted($"{name}.step")},'{FabricationSet.FixedTime:s}',(''),(''),{software},{software},'');",
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
            "ENDSEC;",
            "DATA;"
        );
        return $"{header}{file._step}ENDSEC;\nEND-ISO-10303-21;\n";
    }

    /// <summary>The units, and how near two points are before they are one: a tenth of the artwork's nanometre.</summary>
    private string Space()
    {
        string length = _step.Add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
        string angle = _step.Add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        string solidAngle = _step.Add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
        string accuracy = _step.Add(
            $"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{length},'distance_accuracy_value','')"
        );
        return _step.Add(
            $"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy})) "
                + $"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solidAngle})) REPRESENTATION_CONTEXT('',''))"
        );
    }

    private void AddAssembly(string name, Body[] bodies)
    {
        string[] places = [.. bodies.Select(_ => _shapes.Origin())];
        Part whole = AddPart(name, "SHAPE_REPRESENTATION", places);
        foreach (var (body, place) in bodies.Zip(places))
            Place(AddPart(body), place, whole);
        _step.Add($"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',{List(_styles)},{_space})");
    }

    private Part AddPart(Body body)
    {
        string[] items = body is Extrusion extrusion ? Pieces(extrusion) : [_shapes.Upright((PortFace)body)];
        Paint(items, body.Colour);
        bool isSolid = body is Extrusion { IsSheet: false };
        return AddPart(
            body.Name,
            isSolid ? "ADVANCED_BREP_SHAPE_REPRESENTATION" : "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
            items
        );
    }

    private string[] Pieces(Extrusion extrusion)
    {
        string Piece(Profile profile, int index)
        {
            string name = extrusion.Profiles.Count == 1 ? extrusion.Name : $"{extrusion.Name}_{index + 1}";
            return extrusion.IsSheet
                ? _shapes.Sheet(name, profile, extrusion.Top)
                : _shapes.Prism(name, profile, extrusion.Bottom, extrusion.Top);
        }
        return [.. extrusion.Profiles.Select(Piece)];
    }

    private Part AddPart(string name, string kindOfShape, string[] items)
    {
        string product = _step.Add($"PRODUCT({Quoted(name)},{Quoted(name)},'',({_productContext}))");
        _step.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))");
        string version = _step.Add($"PRODUCT_DEFINITION_FORMATION('','',{product})");
        string definition = _step.Add($"PRODUCT_DEFINITION('design','',{version},{_definitionContext})");
        string property = _step.Add($"PRODUCT_DEFINITION_SHAPE('','',{definition})");
        string shape = _step.Add($"{kindOfShape}({Quoted(name)},{List([_origin, .. items])},{_space})");
        _step.Add($"SHAPE_DEFINITION_REPRESENTATION({property},{shape})");
        return new Part(name, definition, shape);
    }

    private void Place(Part part, string place, Part whole)
    {
        string name = Quoted(part.Name);
        string use = _step.Add(
            $"NEXT_ASSEMBLY_USAGE_OCCURRENCE({name},{name},'',{whole.Definition},{part.Definition},$)"
        );
        string property = _step.Add($"PRODUCT_DEFINITION_SHAPE('','',{use})");
        string move = _step.Add($"ITEM_DEFINED_TRANSFORMATION('','',{_origin},{place})");
        string relation = _step.Add(
            $"(REPRESENTATION_RELATIONSHIP('','',{part.Shape},{whole.Shape}) "
                + $"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move}) SHAPE_REPRESENTATION_RELATIONSHIP())"
        );
        _step.Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{property})");
    }

    /// <param name="colour">Such as "#c27a35".</param>
    private void Paint(string[] items, string colour)
    {
        var channels = Convert
            .FromHexString(colour[1..])
            .Select(level => Real(Math.Round((double)level / byte.MaxValue, 3)));
        string rgb = _step.Add($"COLOUR_RGB('',{string.Join(',', channels)})");
        string fillColour = _step.Add($"FILL_AREA_STYLE_COLOUR('',{rgb})");
        string fill = _step.Add($"FILL_AREA_STYLE('',({fillColour}))");
        string surface = _step.Add($"SURFACE_STYLE_FILL_AREA({fill})");
        string side = _step.Add($"SURFACE_SIDE_STYLE('',({surface}))");
        string usage = _step.Add($"SURFACE_STYLE_USAGE(.BOTH.,{side})");
        string style = _step.Add($"PRESENTATION_STYLE_ASSIGNMENT(({usage}))");
        _styles.AddRange(items.Select(item => _step.Add($"STYLED_ITEM('',({style}),{item})")));
    }

    private sealed record Part(string Name, string Definition, string Shape);
}
