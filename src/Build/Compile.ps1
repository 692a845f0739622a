# Compiles the module and lays it out in bin/ and en-US/.

$Solution = Join-Path $Root OrderFilters.slnx
$Compiled = Join-Path $Artifacts bin OrderFilters.Commands release

# .NET profiles hot code before it optimizes it, which never pays off in a short run. It costs the compiler over a third of its time.
$ShortLived = @{ DOTNET_TieredPGO = 0 }

function Build-Project([string] $Project) {
    Use-Environment $ShortLived { Invoke-DotNet build $Project --configuration Release --nologo --verbosity quiet | Write-Host }
}

function Build-Module {
    Build-Project (Join-Path $Root src OrderFilters.Commands)
    Publish-Binaries -Precompiled (Build-NativeCode)
}

# Fills bin/ from the last compilation, and writes the help for it.
function Publish-Binaries([string] $Precompiled) {
    $changed = Update-Folder (Join-Path $Root bin) (Get-Binaries -Precompiled $Precompiled) -Aside (Join-Path $Artifacts replaced)
    $help = Join-Path $Root en-US OrderFilters.Commands.dll-Help.xml
    if ($changed -or -not (Test-Path -LiteralPath $help)) {
        # Gone first, so that after a failure the next build tries again.
        [IO.File]::Delete($help)
        Invoke-Pwsh -File (Join-Path $Root src Build Write-Help.ps1) -Comments (Join-Path $Compiled OrderFilters.Commands.xml) -Destination $help
    }
}

# Maps each path inside bin/ to its source. The codecs lie apart, where only their own load context looks.
function Get-Binaries([string] $Precompiled) {
    $binaries = @{}
    foreach ($file in Get-ChildItem -LiteralPath $Compiled -File) {
        $native = [IO.FileInfo] [IO.Path]::Join($Precompiled, $file.Name)
        $source = $Precompiled -and $file.Extension -eq '.dll' -and $native.Exists ? $native : $file
        if ($file.Name -match '^OrderFilters\.((Commands|Engine)\.(dll|xml)|\w+\.ps1xml)$') {
            $binaries[$file.Name] = $source
        }
        elseif ($file.Extension -eq '.dll') {
            $binaries[(Join-Path codecs $file.Name)] = $source
        }
    }

    $binaries
}

# Returns the folder of assemblies precompiled for this pwsh, whose architecture may not be the SDK's. Returns nothing where they cannot be had.
function Build-NativeCode {
    $architecture = "$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
    $folder = Join-Path $Artifacts precompiled $architecture
    try {
        $settings = "-p:PowerShellHome=$PSHOME", "-p:PowerShellArchitecture=$architecture"
        Invoke-DotNet publish (Join-Path $Root src Build Precompile.csproj) --output $folder --nologo --verbosity quiet @settings | Write-Verbose
        Assert-Loadable (Join-Path $folder OrderFilters.Engine.dll)
        $folder
    }
    catch {
        Write-Warning "The module could not be precompiled for this PowerShell. It works, but starts more slowly. $_"
    }
}

# Precompiled code names its system and processor in one number, which must be that of the runtime's own library.
function Assert-Loadable([string] $Assembly) {
    $theirs, $ours = foreach ($path in [object].Assembly.Location, $Assembly) {
        $reader = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead($path))
        $reader.PEHeaders.CoffHeader.Machine
        $reader.Dispose()
    }

    if ($ours -ne $theirs) {
        throw "$Assembly was compiled for another system or processor."
    }
}
