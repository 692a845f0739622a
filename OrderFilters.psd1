@{
    RootModule           = 'bin/OrderFilters.Commands.dll'
    ModuleVersion        = '0.2.0'
    GUID                 = '4ef561bb-6d0e-43a8-800e-8cac9a25898a'
    Author               = 'OrderFilters contributors'
    Description          = 'Fast, exact order-statistic image filters: median, min, max, rank, morphology and colour vector filters, clean scans, batches and image checks.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    RequiredAssemblies   = @('bin/OrderFilters.Engine.dll', 'bin/OrderFilters.Commands.dll')
    FormatsToProcess     = @('bin/OrderFilters.Format.ps1xml')
    TypesToProcess       = @('bin/OrderFilters.Types.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Add-FilterImageNoise'
        'Assert-FilterImage'
        'Compare-FilterImage'
        'ConvertFrom-FilterImage'
        'ConvertTo-FilterImage'
        'Export-FilterImage'
        'Import-FilterImage'
        'Invoke-AdaptiveVectorFilter'
        'Invoke-AreaFilter'
        'Invoke-ArithmeticFilter'
        'Invoke-BackgroundFilter'
        'Invoke-EntropyVectorFilter'
        'Invoke-FilterBatch'
        'Invoke-MaxFilter'
        'Invoke-MeanFilter'
        'Invoke-MedianFilter'
        'Invoke-MinFilter'
        'Invoke-MorphologyFilter'
        'Invoke-NoisePeakFilter'
        'Invoke-OutlierFilter'
        'Invoke-PolygonMaxFilter'
        'Invoke-PolygonMinFilter'
        'Invoke-PowerMeanMax'
        'Invoke-PowerMeanMin'
        'Invoke-RankFilter'
        'Invoke-ReconstructionFilter'
        'Invoke-ScanFilter'
        'Invoke-ThresholdFilter'
        'Invoke-VectorDirectionalFilter'
        'Invoke-VectorMedianFilter'
        'Measure-FilterImage'
        'Merge-FilterImage'
        'New-FilterImage'
        'New-FilterWindow'
        'Show-FilterImage'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('Image', 'Filter', 'Median', 'Morphology', 'Denoise', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}
