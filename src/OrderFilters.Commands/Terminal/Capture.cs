using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace OrderFilters.Commands.Terminal;

/// <summary>PowerShell does not tell a command that its output goes to a variable, a file or another command, but the scripts that call it do.</summary>
internal static class Capture
{
    /// <summary>Tells whether anything but the screen takes a command's output, there or in any function above it.</summary>
    public static bool Takes(InvocationInfo call)
    {
        if (call.PipelinePosition < call.PipelineLength)
        {
            return true;
        }

        foreach (CallStackFrame caller in Runspace.DefaultRunspace?.Debugger?.GetCallStack() ?? [])
        {
            if (caller.Position?.StartScriptPosition.GetFullScript() is { } script && IsCapturedIn(script, call))
            {
                return true;
            }

            call = caller.InvocationInfo ?? call;
        }

        return false;
    }

    private static bool IsCapturedIn(string script, InvocationInfo call)
    {
        bool IsTheCall(Ast ast) => ast is CommandAst && ast.Extent.StartLineNumber == call.ScriptLineNumber && ast.Extent.StartColumnNumber == call.OffsetInLine;
        Ast? node = Parser.ParseInput(script, out _, out _).Find(IsTheCall, searchNestedScriptBlocks: true);

        // Where a function or a stored script block was written says nothing about where its output goes.
        for (; node is not (null or FunctionDefinitionAst or ScriptBlockExpressionAst { Parent: not CommandAst }); node = node.Parent)
        {
            if (node is AssignmentStatementAst or ParenExpressionAst or SubExpressionAst or ArrayExpressionAst
                || (node is CommandBaseAst command && command.Redirections.Any(TakesOutput))
                || (node.Parent is PipelineAst pipeline && pipeline.PipelineElements[^1] != node))
            {
                return true;
            }
        }

        return false;
    }

    private static bool TakesOutput(RedirectionAst redirection) =>
        redirection is FileRedirectionAst { FromStream: RedirectionStream.Output or RedirectionStream.All };
}
