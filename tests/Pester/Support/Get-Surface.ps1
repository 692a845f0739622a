<#
.SYNOPSIS
Lists all that the module promises: cmdlets, parameters, defaults, error ids and public types.

.EXAMPLE
pwsh tests/Pester/Support/Get-Surface.ps1 > tests/Pester/Surface.txt

Records an addition. A line that changes or goes away breaks somebody's script.
#>
. (Join-Path $PSScriptRoot Setup.ps1)
$engine = [OrderFilters.FilterImage].Assembly
$commands = [OrderFilters.Commands.StoredFormConverter].Assembly

function Format-Type([type] $Type) {
    "$Type" -replace '\b(System|OrderFilters)(\.\w+)*\.(?=\w)'
}

function Format-Parameter($Parameter, $Default) {
    $facts = foreach ($attribute in $Parameter.Attributes) {
        switch ($attribute) {
            { $_ -is [Parameter] } {
                @(
                    if ($_.Mandatory) { 'mandatory' }
                    if ($_.Position -ge 0) { "at $($_.Position)" }
                    if ($_.ValueFromPipeline) { 'piped' }
                    if ($_.ParameterSetName -ne '__AllParameterSets') { "in $($_.ParameterSetName)" }
                ) -join ' '
            }
            { $_ -is [Alias] } { "alias $($_.AliasNames)" }
            { $_ -is [ValidateRange] } { "from $($_.MinRange) to $($_.MaxRange)" }
            { $_ -is [ValidateSet] } { "one of $($_.ValidValues)" }
        }
    }
    $facts = @(@($facts) -match '.' | Sort-Object) + @(if ($null -ne $Default -and $Default -isnot [switch]) { "default $Default" })
    "-$($Parameter.Name) $(Format-Type $Parameter.ParameterType)$($facts ? ": $($facts -join '; ')" : '')"
}

function Format-Member([Reflection.MemberInfo] $Member) {
    switch ($Member.MemberType) {
        Field { "$($Member.Name) = $($Member.GetRawConstantValue())" }
        Property { "$(Format-Type $Member.PropertyType) $($Member.Name)$($Member.GetSetMethod() ? ' settable' : '')" }
        default {
            $parameters = $Member.GetParameters() | ForEach-Object { "$(Format-Type $_.ParameterType) $($_.Name)$($_.IsOptional ? " = $($_.DefaultValue ?? 'default')" : '')" }
            "$($Member.IsStatic ? 'static ' : '')$($Member.IsConstructor ? 'new' : "$(Format-Type $Member.ReturnType) $($Member.Name)")($($parameters -join ', '))"
        }
    }
}

foreach ($cmdlet in (Get-Module OrderFilters).ExportedCmdlets.Values | Sort-Object Name) {
    "$($cmdlet.Name) ($($cmdlet.ImplementingType.FullName)) gives $($cmdlet.OutputType.Name)"
    $defaults = [Activator]::CreateInstance($cmdlet.ImplementingType)
    $cmdlet.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name |
        ForEach-Object { "$($cmdlet.Name) $(Format-Parameter $_ $defaults.($_.Name))" }
}

[Enum]::GetNames($commands.GetType('OrderFilters.Commands.Reporting.ErrorId')) + [Enum]::GetNames($engine.GetType('OrderFilters.Ground.Images.Unsuitability')) |
    Sort-Object | ForEach-Object { "error $_" }

foreach ($type in $engine.ExportedTypes + $commands.ExportedTypes | Where-Object { -not $_.IsSubclassOf([Management.Automation.Cmdlet]) } | Sort-Object FullName) {
    $type.GetMembers('Public, Instance, Static, DeclaredOnly') | Where-Object { $_.Name -notmatch '^(get_|set_|value__|<)' } |
        ForEach-Object { "$($type.FullName): $(Format-Member $_)" } | Sort-Object
}
