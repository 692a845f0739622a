using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands;

/// <summary>The base of every cmdlet: it checks parameters before any work, and turns Ctrl+C into cancellation.</summary>
public abstract class OrderFiltersCommand : PSCmdlet, IDisposable
{
    // Never disposed: it has no timer, and PowerShell may stop a command from another thread while disposing it.
    private readonly CancellationTokenSource stop = new();

    private protected OrderFiltersCommand()
    {
    }

    private protected CancellationToken Cancellation => stop.Token;

    /// <inheritdoc/>
    public void Dispose()
    {
        Abandon();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected sealed override void BeginProcessing()
    {
        try
        {
            RefuseSlips();
            Prepare();
            PrepareShared();
        }
        catch (Exception exception) when (exception is ArgumentException or CommandException)
        {
            ThrowTerminatingError(Errors.OfParameter(exception));
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            ThrowTerminatingError(Errors.OfItem(exception, null));
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <inheritdoc/>
    protected sealed override void StopProcessing() => stop.Cancel();

    /// <summary>Meets the usual slips with the right command, before they show as some other fault.</summary>
    private protected virtual void RefuseSlips()
    {
    }

    /// <summary>Checks the parameters and makes what all items share. An <see cref="ArgumentException"/> stops the command; its message starts with the parameter's name.</summary>
    private protected virtual void Prepare()
    {
    }

    /// <summary>Does the same for a base's own parameters, so that no cmdlet can forget to pass the call on.</summary>
    private protected virtual void PrepareShared()
    {
    }

    /// <summary>Lets go of what the command holds, however the pipeline ended.</summary>
    private protected virtual void Abandon()
    {
    }

    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Gets which of some alternatives was given, or null. Parameter sets cannot say this: they are taken by the ways to name the input.</summary>
    private protected string? OneOf(params ReadOnlySpan<string> parameters)
    {
        string? given = null;
        foreach (string parameter in parameters)
        {
            if (IsGiven(parameter))
            {
                given = given is null
                    ? parameter
                    : throw new ArgumentException($"{given} and {parameter} cannot be used together. Give one of {string.Join(", ", parameters)}.");
            }
        }

        return given;
    }
}
